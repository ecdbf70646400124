-- The sites of a decision on several, which its detail only counts.
alter table audit_log add sites text[];

-- Those of an event's sites for which only a change was decided.
alter table events add changed_sites text[];
