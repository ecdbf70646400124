alter table accounts drop constraint accounts_role_check;
alter table accounts add constraint accounts_role_check check (role in ('REGULATOR', 'BROKER', 'OBSERVER', 'AUDITOR'));

-- Null in rounds that were published before this migration: those are signed when they are exported.
alter table rounds add publication_signature text;
