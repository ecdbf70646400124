-- The answer to each POST that carried an Idempotency-Key, written in the transaction of that POST's effect.
-- "key" and "request" are keyed hashes, since a plain one would let a reader of the database test guesses at a bid.
create table remembered_answers (
    key         bytea primary key,
    request     bytea not null,
    status      integer not null,
    headers     text[] not null,
    sealed_body bytea not null,
    expires_at  timestamptz not null
);
alter table remembered_answers alter sealed_body set storage external;
create index on remembered_answers (expires_at);
