-- The table is analysed within each large upload, and no query searches by these long values.
alter table sites alter definition set statistics 0;

-- V8's index serves the reading of a market's sites, and the one on names serves retired ones.
drop index sites_market_id_id_idx;
