-- One row for each restore from a backup. Event ids above "last_event", up to "last_skipped", belong to what it lost.
create table restores (
    name         text primary key,
    last_event   bigint not null,
    last_skipped bigint not null
);

-- Retention. The record of a dropped bid outlives the bid itself.
alter table rounds add bids_kept_until timestamptz, add bids_deleted_at timestamptz;
alter table bids alter sealed_bid drop not null;
