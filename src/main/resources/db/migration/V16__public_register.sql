-- What a market shows to those who have no key.
alter table markets add public_register text not null default 'NONE' check (public_register in ('NONE', 'LEASES', 'PRICES'));
