-- One row for each restore from a backup. Event ids above "last_event", up to "last_skipped", belong to what it lost.
create table restores (
    name         text primary key,
    last_event   bigint not null,
    last_skipped bigint not null
);
