-- The table is analysed within each large upload, and no query searches by these long values.
alter table sites alter definition set statistics 0;

-- V8's index serves the reading of a market's sites, and the one on names serves retired ones.
drop index sites_market_id_id_idx;

-- As for bids, leases and the ledger: these were checked for each of tens of thousands of rows, and accounts, markets,
-- rounds and sites are never deleted.
alter table sites drop constraint sites_market_id_fkey, drop constraint sites_broker_id_fkey;
alter table awards drop constraint awards_round_id_fkey, drop constraint awards_site_id_fkey;
