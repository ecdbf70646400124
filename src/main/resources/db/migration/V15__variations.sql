-- The variation that a site last left for approval, by the hash of its definition without contours.
create table asked_variations (
    site_id bigint primary key references sites,
    hash    text not null
);

-- The size of site that a lease was granted for, from its first variation on. "content" is JSON.
create table lease_sizes (
    lease_id uuid primary key references leases,
    content  text not null
);
