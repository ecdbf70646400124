SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.enter_round(round uuid) RETURNS timestamp with time zone
    LANGUAGE plpgsql
    AS $$
declare
    entered timestamptz;
begin
    perform pg_advisory_xact_lock_shared(gate_of(round));
    entered := clock_timestamp();
    perform from rounds where id = round and state = 'OPEN' and entered < closes_at;
    return case when found then entered end;
end $$;
CREATE FUNCTION public.gate_of(round uuid) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    RETURN hashtextextended((round)::text, (0)::bigint);
CREATE FUNCTION public.place_event() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    perform pg_advisory_xact_lock(hashtext('event_positions'), 0);
    update events set position = nextval('event_positions') where id = new.id;
    return null;
end $$;
CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    raise exception '% is append-only', tg_table_name;
end $$;
CREATE FUNCTION public.store_bids(round uuid, site_ids bigint[], revisions integer[], hashes bytea[], sealed_bids bytea[], account uuid, api_key uuid, log_details text[], OUT accepted timestamp with time zone, OUT site_changed boolean) RETURNS record
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    AS $$
begin
    accepted := enter_round(round);
    site_changed := exists (
        select from unnest(site_ids, revisions) as seen (id, revision)
        where seen.revision <> (select revision from sites where id = seen.id));
    if accepted is null or site_changed then
        return;
    end if;
    insert into bids (round_id, site_id, hash, sealed_bid, standing, written_at, accepted_at)
    select round, placed.site_id, placed.hash, placed.sealed_bid, false, accepted, accepted
    from unnest(site_ids, hashes, sealed_bids) as placed (site_id, hash, sealed_bid)
    order by placed.site_id
    on conflict (round_id, site_id) do update
        set hash = excluded.hash, sealed_bid = excluded.sealed_bid, standing = false,
            written_at = excluded.written_at, accepted_at = excluded.accepted_at
        where bids.standing or bids.accepted_at <= excluded.accepted_at;
    insert into audit_log (account_id, key_id, action, subject, detail)
    select account, api_key, 'bids-placed', round, unnest(log_details);
end $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.accounts (
    id uuid NOT NULL,
    ordinal bigint NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    oidc_subject text,
    created_at timestamp with time zone NOT NULL,
    suspended_at timestamp with time zone,
    suspension_reason text,
    CONSTRAINT accounts_role_check CHECK ((role = ANY (ARRAY['REGULATOR'::text, 'BROKER'::text, 'OBSERVER'::text])))
);
ALTER TABLE public.accounts ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.accounts_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    ordinal bigint NOT NULL,
    account_id uuid NOT NULL,
    hash bytea NOT NULL,
    configured boolean NOT NULL,
    reads_bids_from timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone
);
ALTER TABLE public.api_keys ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.api_keys_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.audit_log (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    account_id uuid,
    key_id uuid,
    action text NOT NULL,
    subject uuid NOT NULL,
    detail text,
    sealable boolean DEFAULT true NOT NULL
);
ALTER TABLE public.audit_log ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_log_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.awards (
    id bigint NOT NULL,
    round_id uuid NOT NULL,
    site_id bigint NOT NULL,
    channels integer[] NOT NULL,
    powers_dbm double precision[],
    sealed_money bytea NOT NULL,
    returned_at timestamp with time zone,
    removal_reason text
);
ALTER TABLE public.awards ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.awards_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.bids (
    round_id uuid NOT NULL,
    site_id bigint NOT NULL,
    hash bytea NOT NULL,
    sealed_bid bytea NOT NULL,
    standing boolean NOT NULL,
    written_at timestamp with time zone NOT NULL,
    accepted_at timestamp with time zone NOT NULL,
    dropped_at timestamp with time zone,
    drop_cause text,
    drop_reason text
);
CREATE TABLE public.chances (
    round_id uuid NOT NULL,
    site_id bigint NOT NULL,
    sealed_chance bytea NOT NULL
);
CREATE SEQUENCE public.event_positions
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE public.events (
    id bigint NOT NULL,
    "position" bigint,
    type text NOT NULL,
    round_id uuid,
    market_id uuid,
    at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    broker_id uuid,
    sites text[],
    reason text
);
ALTER TABLE public.events ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE public.keyring (
    single boolean DEFAULT true NOT NULL,
    sealed_keys bytea NOT NULL,
    CONSTRAINT keyring_single_check CHECK (single)
);
CREATE TABLE public.rounds (
    id uuid NOT NULL,
    ordinal bigint NOT NULL,
    market_id uuid NOT NULL,
    state text NOT NULL,
    opens_at timestamp with time zone NOT NULL,
    closes_at timestamp with time zone NOT NULL,
    lease_starts_at timestamp with time zone,
    lease_ends_at timestamp with time zone,
    sealed_secret bytea NOT NULL,
    commitment text NOT NULL,
    rules_hash text,
    closed_at timestamp with time zone,
    bid_root text,
    bid_count integer,
    sites_hash text,
    work_budget bigint NOT NULL,
    attempt integer NOT NULL,
    unfinished_attempts integer NOT NULL,
    waiting_for uuid,
    progress text,
    solve_started_at timestamp with time zone,
    published_at timestamp with time zone,
    engine_version text,
    sealed_summary bytea,
    reason text,
    by_schedule boolean DEFAULT false NOT NULL,
    CONSTRAINT rounds_state_check CHECK ((state = ANY (ARRAY['SCHEDULED'::text, 'OPEN'::text, 'CLEARING'::text, 'PUBLISHED'::text, 'FAILED'::text, 'CANCELLED'::text])))
);
CREATE VIEW public.live_leases AS
 SELECT awards.id,
    awards.round_id,
    awards.site_id,
    awards.channels,
    awards.powers_dbm,
    awards.sealed_money,
    awards.returned_at,
    awards.removal_reason,
    rounds.market_id,
    rounds.closed_at,
    rounds.lease_starts_at,
    rounds.lease_ends_at
   FROM (public.awards
     JOIN public.rounds ON ((rounds.id = awards.round_id)))
  WHERE ((awards.returned_at IS NULL) AND (rounds.lease_ends_at > statement_timestamp()));
CREATE TABLE public.markets (
    id uuid NOT NULL,
    ordinal bigint NOT NULL,
    name text NOT NULL,
    rules text NOT NULL,
    requires_approval boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    frequencies text,
    currency text,
    site_limits text,
    archived_at timestamp with time zone
);
ALTER TABLE public.markets ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.markets_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.remembered_answers (
    key bytea NOT NULL,
    request bytea NOT NULL,
    status integer NOT NULL,
    headers text[] NOT NULL,
    sealed_body bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.remembered_answers ALTER COLUMN sealed_body SET STORAGE EXTERNAL;
CREATE TABLE public.round_documents (
    round_id uuid NOT NULL,
    kind text NOT NULL,
    sealed_content bytea NOT NULL
);
ALTER TABLE ONLY public.round_documents ALTER COLUMN sealed_content SET STORAGE EXTERNAL;
ALTER TABLE public.rounds ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.rounds_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.sat_out (
    round_id uuid NOT NULL,
    site_id bigint NOT NULL
);
CREATE TABLE public.schedules (
    market_id uuid NOT NULL,
    id uuid NOT NULL,
    plan text NOT NULL,
    next_opens_at timestamp with time zone
);
CREATE TABLE public.sites (
    id bigint NOT NULL,
    market_id uuid NOT NULL,
    broker_id uuid NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    definition text,
    proposal text,
    revision integer DEFAULT 1 NOT NULL,
    retired_at timestamp with time zone,
    removal_reason text
);
ALTER TABLE public.sites ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.sites_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.solver_jobs (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.standing_bids (
    site_id bigint NOT NULL,
    sealed_bid bytea NOT NULL,
    written_at timestamp with time zone NOT NULL,
    scheduled_only boolean DEFAULT false NOT NULL
);
CREATE TABLE public.timer_jobs (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.zones (
    id bigint NOT NULL,
    market_id uuid NOT NULL,
    feature text NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    removed_at timestamp with time zone
);
ALTER TABLE public.zones ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.zones_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('b34830e8-2f62-435f-bdc1-a069499fa4b4', 1, 'Regulator', 'REGULATOR', NULL, '2026-12-24 18:42:58.237312+00', NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('faaf7afd-096c-4ada-9f90-2c180d960184', 2, 'Test account', 'BROKER', NULL, '2026-12-24 18:42:59.60389+00', NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('3d1795c7-78a0-406a-a2f1-b2f60310c921', 3, 'Test account', 'BROKER', NULL, '2026-12-24 18:43:00.069291+00', NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('87e034b4-933a-4ecb-b815-8feea3146cd1', 4, 'Test account', 'OBSERVER', NULL, '2026-12-24 18:43:00.112405+00', NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('1ebc4db7-859d-44ad-baff-76d287f23c49', 5, 'Test account', 'BROKER', NULL, '2026-12-24 18:43:05.911447+00', '2026-12-24 18:43:05.97943+00', 'unpaid');
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 1, 'b34830e8-2f62-435f-bdc1-a069499fa4b4', '\xb079d9a90d07a51d1f68e9904306e1faa7bfe3e2f46081ec7e53c20d80cddad9', true, '1970-01-01 00:00:00+00', '2026-12-24 18:42:58.402452+00', NULL);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('1088f470-e4fa-440e-8415-483952df1ae2', 2, 'faaf7afd-096c-4ada-9f90-2c180d960184', '\xa35afa42c99a3d457b8dcf0893e8d47fe6368d40dcbca17ef04d9ab7b9d6307e', false, '1970-01-01 00:00:00+00', '2026-12-24 18:42:59.636144+00', '2026-12-24 18:42:59.959672+00');
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('54813976-95da-45be-8414-70788bfcc643', 3, 'faaf7afd-096c-4ada-9f90-2c180d960184', '\xf0e2465dfa15997abfad8c3767b353536e2890901628d140d41d00a8ed5a8e16', false, '1970-01-01 00:00:00+00', '2026-12-24 18:43:00.00908+00', NULL);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 4, '3d1795c7-78a0-406a-a2f1-b2f60310c921', '\xab6c96716117b340bc92ea5aa4ce6230763f25ac7acfeb4a803b38351679e6a3', false, '1970-01-01 00:00:00+00', '2026-12-24 18:43:00.081009+00', NULL);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('697b3c87-c4a4-423b-b5f7-1ed360cd06ae', 5, '87e034b4-933a-4ecb-b815-8feea3146cd1', '\x74663f973ad71c41c999c48c469b00946b26e78213117c38cc9391eede73e229', false, '1970-01-01 00:00:00+00', '2026-12-24 18:43:00.129189+00', NULL);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('80243724-f6b1-49f5-9856-68ec5ff66a8b', 6, '1ebc4db7-859d-44ad-baff-76d287f23c49', '\x91d8096f0d233aa8b3baa60e085b050e442a6a50af2b2d26c94c97074ce34a30', false, '1970-01-01 00:00:00+00', '2026-12-24 18:43:05.916954+00', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-24 18:42:58.335251+00', NULL, NULL, 'regulator-created', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'Regulator', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-24 18:42:58.420481+00', NULL, NULL, 'key-configured', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-24 18:42:59.616285+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'broker-created', 'faaf7afd-096c-4ada-9f90-2c180d960184', 'Test account', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (4, '2026-12-24 18:43:00.032426+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '1088f470-e4fa-440e-8415-483952df1ae2', 'key-rotated', 'faaf7afd-096c-4ada-9f90-2c180d960184', 'new key 54813976-95da-45be-8414-70788bfcc643', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (5, '2026-12-24 18:43:00.07757+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'broker-created', '3d1795c7-78a0-406a-a2f1-b2f60310c921', 'Test account', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (6, '2026-12-24 18:43:00.124107+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'observer-created', '87e034b4-933a-4ecb-b815-8feea3146cd1', 'Test account', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (7, '2026-12-24 18:43:00.256282+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'market-created', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'Kept', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (8, '2026-12-24 18:43:00.517347+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'sites-registered', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '3 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (9, '2026-12-24 18:43:00.615443+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'sites-registered', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '3 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (10, '2026-12-24 18:43:00.725712+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'site-retired', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'site retired', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (11, '2026-12-24 18:43:01.047211+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'zones-added', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '1 zones', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (12, '2026-12-24 18:43:01.223652+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-open', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (13, '2026-12-24 18:43:01.307528+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'bids-placed', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', 'site quay', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (14, '2026-12-24 18:43:01.348827+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'bids-placed', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', '2 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (15, '2026-12-24 18:43:01.520224+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-clearing', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (16, '2026-12-24 18:43:01.94334+00', NULL, NULL, 'round-published', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (17, '2026-12-24 18:43:02.459738+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'lease-returned', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', 'site pier', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (18, '2026-12-24 18:43:02.546111+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-open', 'eacb0dad-6ad8-409e-8a89-afe58bd62f5b', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (19, '2026-12-24 18:43:02.599835+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-cancelled', 'eacb0dad-6ad8-409e-8a89-afe58bd62f5b', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (20, '2026-12-24 18:43:02.6873+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'standing-bids-placed', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'site depot', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (21, '2026-12-24 18:43:02.772539+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-open', '1f6d6836-f0a6-44ea-ac6c-2fd4be0cf6c2', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (22, '2026-12-24 18:43:02.870078+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'bids-placed', '1f6d6836-f0a6-44ea-ac6c-2fd4be0cf6c2', 'site crane', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (23, '2026-12-24 18:43:02.933496+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-scheduled', 'daa57135-b976-4ed7-bb7a-c48ffef90d55', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (24, '2026-12-24 18:43:03.068474+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'schedule-set', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (25, '2026-12-24 18:43:03.156756+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'market-created', '0708fc5d-aa26-4ea6-94a1-78164efab266', 'Kept', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (26, '2026-12-24 18:43:03.268857+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'sites-registered', '0708fc5d-aa26-4ea6-94a1-78164efab266', '2 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (27, '2026-12-24 18:43:03.328596+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'sites-registered', '0708fc5d-aa26-4ea6-94a1-78164efab266', 'site b', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (28, '2026-12-24 18:43:03.372763+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'market-changed', '0708fc5d-aa26-4ea6-94a1-78164efab266', '{"mechanism":{"type":"lavi-swamy","range":"paper"}}', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (29, '2026-12-24 18:43:03.43924+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-open', '85bac98a-468a-4bff-b9d2-021745a041a6', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (30, '2026-12-24 18:43:03.48947+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'bids-placed', '85bac98a-468a-4bff-b9d2-021745a041a6', '2 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (31, '2026-12-24 18:43:03.516605+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'bids-placed', '85bac98a-468a-4bff-b9d2-021745a041a6', 'site b', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (32, '2026-12-24 18:43:03.593889+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-clearing', '85bac98a-468a-4bff-b9d2-021745a041a6', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (33, '2026-12-24 18:43:03.906435+00', NULL, NULL, 'round-published', '85bac98a-468a-4bff-b9d2-021745a041a6', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (34, '2026-12-24 18:43:03.987864+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'market-changed', '0708fc5d-aa26-4ea6-94a1-78164efab266', '{"mechanism":{"type":"lavi-swamy","range":"tight"}}', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (35, '2026-12-24 18:43:04.051671+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-open', 'b86a743f-c709-4fce-9af5-7f5098698fd5', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (36, '2026-12-24 18:43:04.116793+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'bids-placed', 'b86a743f-c709-4fce-9af5-7f5098698fd5', '2 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (37, '2026-12-24 18:43:04.154227+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'bids-placed', 'b86a743f-c709-4fce-9af5-7f5098698fd5', 'site b', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (38, '2026-12-24 18:43:04.262593+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-clearing', 'b86a743f-c709-4fce-9af5-7f5098698fd5', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (39, '2026-12-24 18:43:04.504993+00', NULL, NULL, 'round-published', 'b86a743f-c709-4fce-9af5-7f5098698fd5', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (40, '2026-12-24 18:43:04.562985+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'market-changed', '0708fc5d-aa26-4ea6-94a1-78164efab266', '{"requiresApproval":true}', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (41, '2026-12-24 18:43:04.626132+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'sites-registered', '0708fc5d-aa26-4ea6-94a1-78164efab266', 'site d', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (42, '2026-12-24 18:43:04.691594+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'site-changed', '0708fc5d-aa26-4ea6-94a1-78164efab266', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (43, '2026-12-24 18:43:04.727012+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'market-created', 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', 'Kept', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (44, '2026-12-24 18:43:04.776524+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'sites-registered', 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', '7 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (45, '2026-12-24 18:43:04.811117+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-open', '14b96285-78a0-42e1-89d1-333235360697', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (46, '2026-12-24 18:43:04.85885+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'bids-placed', '14b96285-78a0-42e1-89d1-333235360697', '7 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (47, '2026-12-24 18:43:04.935754+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-clearing', '14b96285-78a0-42e1-89d1-333235360697', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (48, '2026-12-24 18:43:05.138949+00', NULL, NULL, 'round-failed', '14b96285-78a0-42e1-89d1-333235360697', 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1. Give the round a larger work budget, or clear it under the mechanism auto, which always publishes', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (49, '2026-12-24 18:43:05.240611+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'market-created', '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', 'Kept', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (50, '2026-12-24 18:43:05.336618+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'sites-registered', '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', 'site campus', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (51, '2026-12-24 18:43:05.399649+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'sites-registered', '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '3 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (52, '2026-12-24 18:43:05.457263+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-open', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (53, '2026-12-24 18:43:05.495514+00', 'faaf7afd-096c-4ada-9f90-2c180d960184', '54813976-95da-45be-8414-70788bfcc643', 'bids-placed', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', 'site campus', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (54, '2026-12-24 18:43:05.505983+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '781544b3-2d4e-42fc-b4f9-db2ae969ec0b', 'bids-placed', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', '3 sites', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (55, '2026-12-24 18:43:05.520646+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'sites-removed', '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', 'site removed of broker 3d1795c7-78a0-406a-a2f1-b2f60310c921: unlicensed', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (56, '2026-12-24 18:43:05.578999+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'round-clearing', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (57, '2026-12-24 18:43:05.792403+00', NULL, NULL, 'round-published', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', NULL, true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (58, '2026-12-24 18:43:05.870248+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'lease-removed', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', 'site evicted of broker 3d1795c7-78a0-406a-a2f1-b2f60310c921: unused', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (59, '2026-12-24 18:43:05.914138+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'broker-created', '1ebc4db7-859d-44ad-baff-76d287f23c49', 'Test account', true);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (60, '2026-12-24 18:43:05.98047+00', 'b34830e8-2f62-435f-bdc1-a069499fa4b4', 'c7bfb52d-ee1b-411d-9ab3-9255deb647c9', 'account-suspended', '1ebc4db7-859d-44ad-baff-76d287f23c49', 'unpaid', true);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (2, 'ecf7478b-43fa-4947-aee8-337b8ad70de8', 1, '{1,2}', NULL, '\x453799a270d74323da1ad764c3c92dd9c97cbefbc039e18a916245444f4c3d1eeab07d9452d50aa1e78c673b', NULL, NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (1, 'ecf7478b-43fa-4947-aee8-337b8ad70de8', 6, '{3}', NULL, '\x10b3346ffa805fde592ba7590fc2f2b613eb60f0d184ee1f9d9f80042913b56944ce80df977568586989b2b3', '2026-12-24 18:43:02.441915+00', NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (3, 'b86a743f-c709-4fce-9af5-7f5098698fd5', 7, '{1}', '{17.503571514228597}', '\x4f54bbb6fd42e7d3b60aba43b32dfd35c66b82bdf359700d6b6922960a266f882180811f71a557fc378b27ca', NULL, NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (4, 'b86a743f-c709-4fce-9af5-7f5098698fd5', 8, '{1,2}', '{17.483714543586807,17.463950151760656}', '\xeabf715741adb66d4c06a8a221423d4b5f9d428e1b1f879a85dae974c042a53267671a0564dc25ce3d9752af', NULL, NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (5, 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', 18, '{1,2}', NULL, '\x52616a1ebb89cffae8336258cb812cc1ebc2574492d93d20a6b8baa5d9dbb78b5f2bd71cf0d3eb992ed77bf7', NULL, NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (6, 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', 21, '{1}', NULL, '\x377007acbcb24a602301c395eb5e46ead53e5bdfe1b48e7a2f17f24f43d784204e968b52485abe6d3d44f50b', '2026-12-24 18:43:05.868233+00', 'unused');
INSERT INTO public.bids VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 1, '\xa55ee3a9cefd369a8b366b631bef3ee0ff0cbc3054425b9127ab1519fc1e73a8', '\xabe0f2c69e1d14fc25686278a4b017149aea5fe1f80d0423ba5cf78b672cc9782cd6f1a86fd0f3a3eb99161b62fde0e6be5af6b39333be112ec64820d25ad62060d24a6776e84f23670f061312090f1316e87c68d5e5ee856cf084eb7898f6cb1898e298786e4aab7f99da2677011580f3f12e89089f7d69a378a25f721198dcdd5b4505ab9d6fd15c198d28c7ad1d729dc99970f9d7d262cb103154786e8747817e83f9f90b638149c1f8ac11316d97f9e93e30cf709ba91fad3c7c46fcdf644ae1caa8ab790f29bbbec34dbfbf5ad5a5cfd56165d8651852805e3974fe670dc2af13e1804f4506fa4ffb5fa8dd7dad80074bfd46d356d9e40cb17f7eca03bbdba285ac6786c5877d2a1dddd8694ab11fd399d00f013426c717c1d6', false, '2026-12-24 18:43:01.3067+00', '2026-12-24 18:43:01.3067+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 4, '\xa95b1fac5e785eee6a75694100fbcb1d999f3cd9fc11f14518fb9b6dd4c4145f', '\xc9286f50e461db0d50564fa03badff01fe14e4b0f4e774bdead290e7ddf727061205c3f80aa54b65d75ced635eae4a772e8c45b9dbf00269c2064cda27d3c03eb1f1bc3fae707269cf619016a6bd14d847826f84394ed8459ae40d81dd8e190e1bf9e2790c021e628af4eece716c2229d72704ff95e0b02021147c37871fffc498354ba278648943eb18b46ccf9e0049aeca3d13b175e7c3f8b6f8f00258cd6eef84db9ae242a24a828330910b72fc8dc4d3cd7bc18e3c076f13acc31b0aa00aa12047ad94f388065d3f1ae9fabae51a23e3d31a7a78702dedad1d464fc86b2ff5cdb0405e3541bfc91baee7368c6ebb6645517aa30c37a89546b01b3c31f8391c1126c86a0595f1775b4020c6d76e8d60f04b6cf8a660e94a9bff64', false, '2026-12-24 18:43:01.348644+00', '2026-12-24 18:43:01.348644+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 6, '\xccb273bb7ce39686fd19417a33834cc81e0bd05c4abc83ff94e9205dcc1d96be', '\xe5407a3ac190a86655ecf8f9b7c4829455a07080b3a575bd296ca4e754aa764c76fe32bbaafbf9be3d75d1d8ab1c1915a8721d94af9fb2e5b91a03fee5ba6e06091f4cab3b057853b0c75300acf5e7a4802f61bf9463dc0ac68bbaf8884541a160b5537a655f63b840e792deff905f37268f713e49ad27c606e6f975670759c70f750bcb02c867f74367eec9636883ff4d978bf234b6b743e926df86f29283a5a3f448565afa2375b2d1e3f7007648d271c4b889cc907c8a2381241e5a803861008d35ac7a89b04ef82b266f0f525ed9a9c3c39517cf8adcdcc5c98691141db540166e40330c040dab7538afedd96c63e9d0e369c2b38780f9d9ebeb8ead99bd156da0fda5f5ea673aac9b5f8b1ee36f0f2b2e5cdf306bd0430b1f59', false, '2026-12-24 18:43:01.348644+00', '2026-12-24 18:43:01.348644+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('1f6d6836-f0a6-44ea-ac6c-2fd4be0cf6c2', 2, '\x62b220fd3dc782171522d7c01c967658a75b2d1fb0ed5e4af68aacb2ce0e365f', '\x7e55e7cfe33b1f33ee8616ae989e8217ec6926f679739c4c1282c9b0cc9fdf0cd065a73642304cce95e1fffab3a03f8c001bdfdb68ee259be5e267256f64771e75383424a1636ecec9152dbaa98debc5322e71b0cb1791082c3d98e82afbec757a998fabe86cad3f8e93935e6eafbbf081137af165a82756e43ce1e162d6007397dc21416e3c49dca41d0c6989024b1feb5bd127a4bfcb5299f34431831cd9d7a0004503c36b90cac2da95c3197167a3a1263edb97a577fdd688923ac358e1dea72956149e44fa5eea616d0464c481aae400337acada7096ae6d092f52663cdf03e113e125a768285af4eaa4266951185e466c72380c6594d99e0c116650125132036bb5a3e9cdb66e6dc8c08808927e9437bdf0f77dec79f71c32b4', true, '2026-12-24 18:43:02.664824+00', '2026-12-24 18:43:02.793218+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('1f6d6836-f0a6-44ea-ac6c-2fd4be0cf6c2', 4, '\x4e13c0407ea506e6f79746e3fa506e68eaac8beaad72b3d6ce440a298b4c8aae', '\xf861af3112076190c8a412da240020a06b3e0f056cffed85ac200421c5c4f52fbf7e8c32e632000065440872db33be1ab3e935228d4520b763e2b4cc680e9cae4f29ba0856b9f656a282586869031ed659028f897f237fd957f4fada53aaf03d6240245e9d1ecade9dfd671a8552a7a7989a0d4a5122ffc9e23341736425e36d127c0564a858347cd3b039043151613678f0f53dfaa42782b2e6f7b3238487568cf5b0be79e5242c93725a3ef2541aa23acbd52b36d5dd233976d4c6c0f44f8401f59e8dc62eb18840581af3a86214ed35af90b59911f3d9057923bf20a7b3cda2be9b8619ec52c96aa168d65e975796b4b51f711c927b475daff21d9d74c8a23168f2c74e0534f052de1a50695bd331786863b4b77e5155309d06b8', false, '2026-12-24 18:43:02.869896+00', '2026-12-24 18:43:02.869896+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 7, '\xcc85f38921c8da54c6faff3c7d0e2bdbf960ca9aadd583948ac1e76e00ae922c', '\x2176b7e6130e818fb3ee34d7683ba93e9930d69f7c6bb65eb3e438d2e823a025eb49fe11e349c31344bdbaf678d47cf6d34ac4f3abf004e297e273ed0969b2a5a0ab63c668ffd522398a30d93d5ee49af49d6c44c9e06b5ec953f72c609ffea2eb7723f045cb6fe15ff806815d89c89753b032dac8a600220540d20f72007ca07473d7e75dd5d6eaabba137b584cdfb7debef44b397b7e236383c66217aee91e6ce667811e0434d424d7ee1463ea96e887f53305b320b1328f8ccd7fc5fe1687fc7848c1d486f7d17ac1ca99000cac9bdd786d8768daf1ef385fb348121164e5337316f60417ac450e4208cbbd1791919a19204f208aba26ec77dab3e655289c356c9c5877a0ef7284a6ed852fad0a3761f3f3396eb0a671fd7acb28', false, '2026-12-24 18:43:03.488651+00', '2026-12-24 18:43:03.488651+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 8, '\x0186c6e2e20780b8113303ab84c8bd865bffaf9f87f13aebf19e546d5c27fa49', '\x43ecb835420c60e7858a0f90d1dd7789f1408d01866b52de1486313b370d8d1596f58046462b0b9506392fa989830813954f3ef92f98a19d19369eab446de999922660e5db444c47b84f60886d2e98342a9149d4b8d88bafab606048420c5fccc2803e6e43c0ec8ed1b3e32283a6fdd4a45ab4ed3decc7b2ad42fcadf53d430e3d47230dfbd9e2594e5e461bc9415a137cf116cbbd00a744e7d0a871397adebd8099197eef301cdc2cf7183734bfc944c06b5a9bb7d5403ffbd8082265c3e76f8b54a5cafb93548bc5d1ccc2dd509663013dd3cbef5195990d7be42bf74ec7a39b35501770098f7dc29b68600d612573f74202f15580a5325d663f26ad261cf45987c9b748e8ded20a4d1a47df4d0ba0600ce4c9d80a29d2e83fc64e', false, '2026-12-24 18:43:03.488651+00', '2026-12-24 18:43:03.488651+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 9, '\xe108ff415d2062ba946b7d94f390601ef7224c26d9f65f12911df93ced5cdf30', '\xd564864bad0f6b8596caf948b361de45c4c848b3dbea4c31190724566b48423c2a60b377964d24c53af5f7822378da4e4bc7de87e41e221eceeae86f3eb243e4531ed9c65292099fe5531a25f8bd941454fa5489ead387d277c55071f99b7516eeb39d001cb0219e44d3df0832ecbe461e9bb8ff0341c35a940ef1538498bd2036749f0ba5d506edb6d82a21ba68639d421c3b2d09eabe923da77f623f531425bec49f55cfc8f713186f0825484193eead82c7e5abb07f2c75c6b5e409d86829fda07469670f26e8a5645c693dd332a66d121c826d959a4f3c3cb982209381020083160301d61436a72f7ee0d69154a727791c6759b0ee3daee2ef8b007e346e6704cea0b9ba32288a8c418870315cc201f74315ca73f252405cf913', false, '2026-12-24 18:43:03.516424+00', '2026-12-24 18:43:03.516424+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 7, '\x143fcd36b4aa70b66874609c9fa9b650b1950df12ce0d6434f55dfe455974646', '\xb3923e20665a5e86a07d0a8967f2cc133865c6d716eb282c2bc8363e4629552e25889285e24cc9d77203d03af61a9fb8af6dc12c5ceca8da0ca0b32aa9616c2871587eaecc0b6a53c07b4d54b01dad5ed7fdbc21dfa81d183782cbc320d3c238fceb2651ed26c167736b4119fbfbde0730f6a9c3d0979bf70bbc5eba520b9aff568037af80884522a1ef73db13892875038099ac8fce2f89a541b87be28a126deb9f11d1512fac9f5ef2c73a246a9246dc6fb78e055da181a222e3a17ac2fcdb79e5ec1390da5445652945fffedcd40e90e58c8efdd0c34fc4c7763286bc4254c87ae1c908a75bbd3a2edb655edf5c3c10241ab7512b60d8cb908b739d711c4172c673e2072a36f3935e464283029bff0be66d365bc44b3d5b7b33b7', false, '2026-12-24 18:43:04.11655+00', '2026-12-24 18:43:04.11655+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 8, '\x424342aadb3cac818ccd8764702d5a4b1d4382c283c587ca3a7f6f44d8a4a99d', '\xedbda924f46e26403ac25588ef43e1e9c27ef64f5db54dd6c439ccb822df2f7ec2c9bbbd6aa0ec227980fa31caac552860d192c9db147fd8cc8444a9ee8bc6499bef02dbfa22dcd246dae56ff9a1219421e8c2237fb909ca8f2675a1d9e102bb922e1bdd541d57f1aa8816cf9a27fde119920ec4ae609c2f4691c413654baff7645997cd82177d6c39c938bad4f6ff53ea1f330209611513c952fde7408d4e16542fb41da1229e253b22bc8c76b9f5c4129cb855f35fddf9427c0c96bdf1b828799e294bea2f3e370180f74aa4787fa6e42f64b9957120eb6b59a9a44b369631decd4799bc4d07eb07409b447627eb2413a8610325e174b2e561efc841c644dc53dae5a6329a9d6665fec89b91cc850f338e37883f4d7f1c1e09b427', false, '2026-12-24 18:43:04.11655+00', '2026-12-24 18:43:04.11655+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 9, '\xcef14a3b57276a8d5e89104ce624b197ea25b2ea10adb40f468425193f7e6974', '\xaa24a40878ad83cc89e9a534f92d767f9e6532864f4056b1911907685c10d283b08ec39ccf1559a26c395fa48ac00f14919207e39f9af2bdca32cdf50440645b6fca4f6f3bb4b76b1c1508d0028c993be46d3377336abb1e07a79cd1ad3df377e5bf1b55264d5b18d09ab57138c02a21880f5a61a6bfa630768a58ab94bc6dc77e31169bb079bf1b302b2d4bba54d07a06ee1c0c3d5ceb4a604606f71bddbde2518694b25d0d748037ca2d5eeee1204da38176ec699d5268bc899be9863cceffa94fc7f33aaf996ea1d1cacc91c064719845e8e111a27f539d9c01a2f6b687550f202acf601d36b36d2e4118d124acaa4a40cc7c49614f2d18201929d46dab0bb7e526e17b62abd9735a2915d45e41604fd830d38ece55e8d55b9079', false, '2026-12-24 18:43:04.15404+00', '2026-12-24 18:43:04.15404+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('14b96285-78a0-42e1-89d1-333235360697', 11, '\x73d15a0220f1575ea8681a2cfd864560951fe56a07dcf16a435503158c1c3671', '\x8707167e7ba17713722b731c978343935bf7f53fa5e1fc6fa16a0c2968f9f5b3927d19028783d2babfc957ef7f67dc5c216d8107560ba1e5c660b031c2154a3fb4c5094bed294388511d6735bbe41a46005cedf8e97cb6def9bffdf83441af6b9622f1e41de9a66dea88b37c0b8c71fd766fb321c5093a9bd5abb449b84f63048ddc44a88b72ce6dc37195114a22c98d9dd0ab8ef0bb30b2bd761aed1a555fe371764eed54adc0d0f5df5b95d2c224ed30029a31968d769d0d9494b682358b94cd1ef72cf324702df55c42e2283d4c227f8dba1b950306d48b092b2474acc0c399f51004925653b1783d7b7a25b5f26ce57c9427711f376d3cc0b8b0ff38129c1afe1dc790da545c9ee13d15ff1cc421f56fc541173e0c24f3340a54', false, '2026-12-24 18:43:04.858124+00', '2026-12-24 18:43:04.858124+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('14b96285-78a0-42e1-89d1-333235360697', 12, '\x3bcf3cdf633aeaf6ab14b6d7de93383f4bfd84bbbc0b5122c3fc25bf090d04cb', '\x9becd09d4b120dfd161ba776201be64d8441d1db45142b862a8166771fa9cc3dd6b0f9700dad735ddcce1fff5dd6a20fb17953d4b74f0d9c16502d60f1cdb5d8498daa20c04c7d8b4b8d3e65b1cf443a81a2e83f27736534642f11121d7502f669ef486cf07d6999e3f84c7e901bff65a0ea733107885dc3bf9191351a05a584b1c314101fda82dcf1510865c6205a5664b39f6787b3eb6bb8bac3da016aff7d2b15ec698aa9dbde82b7836dad3d724b35c1d740d73f46e7ad311a1c25d01ee4b0118276da7c11f0568945e88506a0e75af37b2fbdd5e3e00fe7771da3fca919a2ea959b5153edbf454422153dcb47388bf2dc44797878b342118b05cc2c00ae12c3fac308e211612e6a4bc9c09433f480d063e32bbcbc9d62f219c8', false, '2026-12-24 18:43:04.858124+00', '2026-12-24 18:43:04.858124+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('14b96285-78a0-42e1-89d1-333235360697', 13, '\xeea1b52d91f39c8144d3f371f2daebcc8add01b64f42af27835475b7606ed3b8', '\x417c2fe7a3b781dbb9fa15ba3c5e3b9adcc22dc20be75f3bba51bbef967574e9f819581c04b39b2c1c674be268350a59421dd4c4b0df4d19fe9aa174be82bc3a6be3ef1a3520d5857a2a3d00088d097a5db81efe3f7d6a2cb26d8d1d064b3aaefa58b78d394e76f9953926d1e8de350c6befe3e3a95182ed70847fde491170acf4f06c76e1f1977bd2cfb7d32d3e2c6471610c9ec11bdfbcce35ddb74e9b9a6ff341009a7a4235cc6a716517289dac3cca718eba6c5f4b550b4c660133bc0d4a192001d86b72edfe6e5b36fa9ba2f81976e4195c5729fa1e84f2e81a6c681044c0efb20ec0f20ba831d764c82779a45a3a70de9ea491bdcd07a601888c5be030af965bd1482b539c0bbf4bdd62b347006035737e5686943efc51b4e2', false, '2026-12-24 18:43:04.858124+00', '2026-12-24 18:43:04.858124+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('14b96285-78a0-42e1-89d1-333235360697', 14, '\x0e9939680935355cc18721a38bb92b77492d4963f6990772ed8301c4fc3013df', '\xd2be1e95dc01f6f193100f72a66e1a4be867473bd4bd001086ad8c69934550eb593463ee98dea582928476156676a1774da51303818cfeddda44c09a62dd7082871facf6aad9eebfe217700e3a18459705b2c45aeaec049c136a4ba9d9ab620ca2c5c4a6edb8f432677c0ea314af0159e603462b8dce61ad19c25a96b0cf6e5c8434eb3e2f37ecea6248a1bd58d5f9a04748b1e0701de455c822c0b9340426a9da63775321dbca78c15f61d0c62ca3f44b9d1b65401be8e13302800034d0cd1f4b2f107c0a355f9e0fecdcc3e84de539936415af446276f4fe2f1013f3b2458bc772d6399da7ed51a654873d70b853add0a8a935ddb4b4763d5c807186de4d53d8c75c587fac7e4c274edefef2b5892814e21ad90ae575692cfc7118', false, '2026-12-24 18:43:04.858124+00', '2026-12-24 18:43:04.858124+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('14b96285-78a0-42e1-89d1-333235360697', 15, '\x65bda92fa1857ea6b1d80cfebf1b87dd3db828487f3e67dfa4bb9d8235fbca8a', '\x206562199252f7744fcee1189ef90a04826a3e9b46c21d6937d2598c7344befc8ab9982b232dd211f00dbd44185ca208b1452291e4f8edd3ecbdf34a7fac4dec9bfb390401e3e5bbac1707c9d480507c0e21d8094816b845221eb6f23398a4f93918e7bcaf1694e04fb99203e0ca8de19dab3ffbfe064f7657bee296898cd2a49a8c724dda0cdebe6820b8b25b689e5f482ff4233a08369e81545b472c797f0bf086a978111a86d352c7dc54ad8e35ec63c9a2e8471fdd49a370d9e9258e23aaf6b3fbdf5ab11c21f1e955657e451521a5eab2583b2ed51ca8dbfa60c909adae4d4690a429a7656d13b337dc2f43041e6bb722e60cabb347a5d8334aa7d6cb91a61a6c9dd61285803dd28038a6c0335a52c85b796240f3de8a1a77cc', false, '2026-12-24 18:43:04.858124+00', '2026-12-24 18:43:04.858124+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('14b96285-78a0-42e1-89d1-333235360697', 16, '\xa74f873941372d189eca01b5683f7513a7419ac9df1f58cbd50e5d988531d873', '\x560263741a9d25b0cfa9db9ff501289dfd64e2f85236056536ada6173819d842739698991e06b4a610c786187b95a553c2268e34f76439c6e2d7f6a3764548e30e6be9c714e3ae9c214d2bd340f25cbfd0ee7a159625f8ea5e9004f5dac430292ec22cb1fcb02c0ad6bc6df2475cbb928fc77ea31d45ec4a768ee6be5c1b67f3b28e08872716beea0394a31ddc54553c049edf71a5ba41833f8a86c8ca7259cd6a3a72e8fdc185deabe81476b4f4be8af2129f20196489b63a03083eff9f6c245e212decd97b7ad5851c1ccb849bc28a59ed15e272948d07e4862fcbd5f87fa6fe7f8d6642c4625f78e76fca504bf0f8122e9aef5cbf4cc78a83761100d0fd37afd131acb7250da02ac8d4441f54f1e77b7390acdff892fd02a2d330', false, '2026-12-24 18:43:04.858124+00', '2026-12-24 18:43:04.858124+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('14b96285-78a0-42e1-89d1-333235360697', 17, '\x07b209a9f44dd4799c67608721b7b2f0fbf1f8638f53c3a3fa758f684dac112a', '\x02cb71646a116b3db3904af1a78161020f8c119c229ff7ba9a6d9c073baddb02aad2c91305e9a9bfa3555ec8f6b9f24dbf3452c70833de01893ea3f5d1331c093f183bb1b7d93a7823de051f380644983d71529f0f319156a5faf5073ea30f19a034e758518e3887b42dec35278c7becd6ede76679f7f586564497c0f52a4e83423d844020da6cfd98da0e64e3b2d6629bd6067e851066f4e099a73bc8388848e1717f90595fac948299f1a58551b2fdcc55dc9e866b54862dde817f8ab04beb9bd8d21a81cd8b147277bf5e4bdfb7d1823fc2fde292b38806b48d4a013b79d86fd19ae55dc1ffc74e76e88be5725c57007e66e4e35c71003b46a2431b9778c8a3c84b49aacdda6b859f2bd2df34cac3b052c4157c08d05d643599bc', false, '2026-12-24 18:43:04.858124+00', '2026-12-24 18:43:04.858124+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 18, '\x2d6ebd9a5f7328841983d1be1f23ee0c8f072b7f68d6ccb24948b3b6cf5180c1', '\xca77f312d71005b5622d4ee724a78ae66a1c13fce728bc85ba2ea51d13c60c0e6e2087c33583fbb19dcd6361372af14417de75d71877e5f5cd6427fb7ee13401299c5a34b8b0fe246abc5c85a300235b74e5f21f50123cc69778294c2b809e3fea39831d2f9a86223a35aa4cb159a02840633b24be6f251e9932595b683350ccfa2a7453dfad3a5706d6983323f2a90e1e7e50bb05c1ce33a31acf80608874ff034f4eb4654ff2410182f8ab2f4b3f85aec5b8cdf46319f6d98c8f0b6f0a3485df2de35b7616568838b8f0e303908c4e3aaeb8a3754fbdb5e6c99c4326f6e26ba25a294df850ecb1484ab63734dde0c5f4f3671235ae0c6b58cf281473eef903e2c65d655a99372805e241db90da1beb54ee723516bf6e3d560055d6', false, '2026-12-24 18:43:05.495337+00', '2026-12-24 18:43:05.495337+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 19, '\x36c6942315a5e0fbc527a74b38f4b5a715fef0d2a9d8ff67c50c3cc8fffe78c0', '\x8d6ff4409a9c790bbe8b86f2343b8f3a8ae013138afbad826a316d1ee4e55c01964342b5f6f1621620857c9d385bfb85a298d271c10f888781ab971fe729d6808495e971fa63f5ce0150bcced7efe338c6fb0ce8140105ad4504164d688596f61f99e8c8e5da06e9b56f141f13edc36d43b0d802e21dff644cba4d66aa9647e35ddaf6d16128214f57be2f69aa6488871f25e8986dca9cc331f75be0830bec47381927b9f32b4cec608c04e64f1eb216528bdadbc2b9b9fdf9f3a2c643d8ac68e91f3e7f0813244243fd12d3b41da24327c705c46b905ea79f0d2f21c5e91a888b0a8dd687e4e84ce5b9e5a4969c754f161422176d44a7d36b5302d9f90664d91f1b44ee20dfe2808cf88cd44972e4a68c044105fa88eb6345261d37', false, '2026-12-24 18:43:05.505363+00', '2026-12-24 18:43:05.505363+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 21, '\xe16f137e20aa8ed05a9f3311d6abd63bf0fa6822f07e4a4726408a9d8ec231bf', '\xf5d8b55ae8f780a8737c8f1f6cfc4a6172f8e18302ef169c1c450ad631128a9fd0ff192e1f24a8cae3bbcfb7c1b1af66970ef3fea4c49ee6b16f0134f64de0fb3cdb1add8fac9264e1d9e6cee5293c61ad6503d775295dbdadfcd543313c894bf578c3252598b5d2f379b32071cc6929612b41e88d03742e41333f01c8ece77af78d38dc499287ed30c637eff4a27e0d2fe9de26d5dd26ab68ae341458f788cb3e7ce63bbe8f11c862000d3a7e50ab1a7c2895c3dd25e2ce189aa4a8d5c25cc218dbe56ef108ae41f00bb6b9260bc3871e40a84323692b32f28edb55cde177a02a0f1a2eb143e0ac61a69720b977bf35829eb3c0f9f50d07839e3793508ca5c371f9cc0307cc28d261850867f323a3e3542f7785b342096b2d0f4aa7', false, '2026-12-24 18:43:05.505363+00', '2026-12-24 18:43:05.505363+00', NULL, NULL, NULL);
INSERT INTO public.bids VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 20, '\x053161f455723864c2860dba5107f49f67137d313e4c1883a1886cf5bff7ee0c', '\x7fea129a1235d0b495d4f4c701b27e5497da3860efcf592a3c253e0ee04489e508b181cd65ce396e97765bbce31d79dc6be321263d666a9d3702cd5d2a0f8f06da4b0301905ae575d3d2e6a581dfbdf09fbac89618ff3d95981c10372967563d4935f7a25e4acd42cf3db0f4c29be3c9f5c3ff14405a3d71d45e7a91561150d9a6ffc6cca23a01afc1d062a59a8dbafcd85469119610300f9ae8cd39b2605e35735c8484d5f9720ecb797a66b0aeee51f51e7289cbe67cacb5d5fd88d2b37f215b16a298e7dafca579920c1a05678c0aa444d3c125979bd94cdd6c68dd6d307909117517fee3bf392679a32aab9c7b9ce501a680dfac96a558c87bf4ff43aa32252020d290ac3a0e80ee34f9c9f2390daa471a7f2f38d53541a55909', false, '2026-12-24 18:43:05.505363+00', '2026-12-24 18:43:05.505363+00', '2026-12-24 18:43:05.533312+00', 'SITE_REMOVED', 'unlicensed');
INSERT INTO public.chances VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 6, '\xa32ec1d28098f10cba6bace30b7b25bcadc38bee6252ef077223152b95b0bc3e7094dd43a86e068a0d20b297cb8dc47c991b95cca8bdec8d97cd507887760f162f0e92243a5cfcbd126ab98e2614da88bcf5cae7f738d8c447a55f381a5e2a7e0330c8133c0b3be12701d57791028d5f1982bd6e78f08323e5ab083887226db07cf57a11cfc01c747108b6be77d8a56b86aec57e445bd0bab40ac4e427b518437b4d839d95978b862577558d146c2069b2934881bf376d96ffa942e9be7bbb5b195818ccad3ffffc3680154c4e16ef66e89d99c805ef7145705f7c4372cd14f9bde7e8c68f0595104500f7302ac7030e69ceffd19903e7aadbc2f5c04f355c44b16be9148dd16992a1c33b8de4f57885fc43d26ca20e409e15b42a48');
INSERT INTO public.chances VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 4, '\x2d6bb72d82ed77c955db5ab94e220f67e63a3df779e41c38b1b719db2760797f87fcc147d419557f3fd6a7ce9d770627f5639545ffb435f08df4917eebc8d7035193243ba21808e498b9ab44c2fde71d7b775a1b293bec320133448509b0db8c6aaab21ac5e3cc3bdca5544bdae754d30832dc7159c53aee51533f5624da784bbb269961bb2863fcfc451e7ea5f010f4ef1e8cebada7c131402531dcaa3f5df36d1b2ffd6711f133755abaddfca02a4a6a3e1e9ecd47ab4b1fcc9d2d49328cb89d2123c5138b400ecf538c6452834a7f1d831fc1208b7e3e30655c16a369fbe72d756c103e80d4aa9c919d5a4297da6b9712273e2af3db92a45d112251cc9e0d5831cbff1e5fa9e040055b136831c8ae8599ae91ab03f7453191b701');
INSERT INTO public.chances VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 1, '\x4e1fdd58485048d8b1454baeae0700cdca78b5cf204b31217f43eb204245072b874e11d4f1d7271f5b5cc52f737954732ed7ad8e0da37aed073bd6b9624302453bac3472ba0ccca892ca0fe7f1ae056cb2a706c97dd8309d429ee0fbae430d05d214ac9d8d2767d4ec653516fbcd3e71636838054a8b998bb0a121054e371e1b0adf5f08ffb2a9c61a3e00ea3103b829d7905333a29bce3f174bebf576f62276fb4f7fb3b6a3d1cec4b86c90d61f9b4535c765a893809b00668179ee794313bcd24c2469228176b50a0d5e5db2341553f2d88dd4ce15563d598f1b14c03551c12d8daf6b7f4e439a880efa86a725e518c2298d28bcef3b1a5102da048c9290d1b19051729900dd1923e0ef42b83880d4f7e8008c0954e5e6af9d0d5f');
INSERT INTO public.chances VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 7, '\xd765e49987eb165684caaab84de377741fd9cf076bdfb6a42ce65218b95a179f077de30448faba08f96f29d90ca8ebce25a18a7981442514f52c43109546ae695068ccf3070f0c09a371b3620f998cd39c3487b6ae43b24b1d37b9a20caddd6ae03ae9a0011e015e8f85c91ad4673e55f8a49076bd4994fda403fcb5557fe463df275533488bfe4e6a669d9521dfb16a941559fe1ef848a5059bea46f8897bfb6560824b6c75cd22d1921e18f446ef07b36dd12790e6f4c325eca7c0feff0f7afee2b2741194e463b9db0f2189296e4aa06d20e4d6309b26a245f3991d7baa431c8559f47c847072a081c7b69ddb3ca0447b7235183347e3aa9e85954502f7c0123ee1ca2cb452cd79b01ebbfee55fe74632273834a5422f338d1539');
INSERT INTO public.chances VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 9, '\xe50ceadcf9ff4b8fd7a3037605308dff99cfbc5c82d19e1b6dd4394f2483c09211edb4de8b9164af71dbb553f172cd815ce8513cd3c485c0e0fb19ceed716c4a57c013f2e52c07e2f87866926c305c6a1adaf7c09684bda86ffd819d8d5cd34dd3fc1b41e940bdc9668949b87ea5c7c7c04ccc49728a6b82efe3d365fd6437fc2f733683ecb2e3c83765c5de93f3da4c33a31ac3f3e93c8b0b18a57bb430b9b0bb07d353bbf63c612e38812e071e8fee587addf19e726b7b85b31913d3b4c6fa2dbe65c9f2b68a946edb8deab8031649ff7b81c94ad51d9a6e7e546d08950e2383a09737c50b5cb096045ee0b16ad2455a0c26f5f380416736796338d167464e46b910ff1b7e071551ce97c961dfcb563de5f36455e34957f502afac');
INSERT INTO public.chances VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 8, '\xbbfcc2cd98842cde8107bacc591d7cf4077bd25bb232747c63a21c984e4402634670db98bb6f54fec6cbd9389e58ed555734fc27629345dc82c3df75b414d0bc2fe9a00426f72989442c61419c09269fae37f48986c502f3c55667e75ba75d63357bb70d528d1047e19a91e36fe6193331b68d25f8f56a94679ca0dd6cfb5f3ba5fee7680f3d6e87fd65e2ce3348b530d6e2b50b79131e604a9dec388e66e88d1551603178cdaedf77680915b60b54051086aa9194fb3a2c1adfd66bf96215866f2f5f229d2838662c08d95062513c0c94a3ff5dc71cdd07899bcb6e5dd9ad74b3f1c1ce26406359b57569f097bb996fd7503398e4de7d2384e8c7fd1a7b80d5fbbc1e5714ed80755baba1f6c23fff1cbd2f0abe96c5820d9956dbc1');
INSERT INTO public.chances VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 7, '\x6d0ab2a5240e3eb46b426af7d03a7ec70216ca6a484cb0146059a78b72edbaeb33d064f2062916ad627606cf2841972229e2b3ad364753efa00ca1fb80197a1d60d79e5339be03953c87306cc86e8c114c3388c3d289b305cf6a7008f9c6aedb203214b25138e6c7aa5b8cb783ed443776dac9257bc7015b59d638ac54a64bf7639b6c0f00f03bfe69088455166d602a807da15c1c70ba013ec0f013b9cd72bd97ab2bfdec22737ee8b7445fea9f1c59bea8c9473ba94e610d7dc6ffa050ccb75116c50a3706ef4377679d14071a146c5f77d30d9ce2039926711cd2d6fdb6ec3b5d45f9878acf0319750347923c80095836ef6f71c27f18f43b015c78cb2f402c0e86fc770148e3220d6cfd67cb29e6aae7a5bb7b92b2bb8fa7a04c');
INSERT INTO public.chances VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 9, '\xdaebef07c00c1653a30bc3e0e01888af062914088f17c38ca60cb490f4a03ec85ea9624d52d868357119ea861cd01b36cf34260bd5e691c6dbd7b8451e004047b264889aaa98c5cf9ef88eef59a0f1bb38820e7e981df26e5ff69f459b63d7197400cc0f1d21fc77b233d89b27d79a6e1f791bea2c5149e8e676a9c0b8c23c767a79c3571fd5c74b9f1b2b465189d4eb3a48d6f23e0b92fbfeed9883589e069877e8e46b85ed536a069b0c73590db9629d58e03527c175f35fdfe8f33746e3c4e8f444148783ac8e9c89b9bcd98081b444358d27967af1807389de3ac1ba6a96952bc1b98fa28e436af53787fd04805ec402532cc62c11e50e2946a76b88b04df4c33cc17af4b4dc01563344ab46b49275e2de8d371452eaf45bdbbb');
INSERT INTO public.chances VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 8, '\xd2c9d724048a7a2720638d846b070ba3dfa8ba865df7a54040e5de349bfd02c3f06205ccbc186dba08f1ec806a061a065821b4531a3b8ea4e23a3795b6e566a5150ba1e88ee3a3717eb2cdc319a69f26e1599cb9bacf19a098ba64fc2911e9215ef655b2c513e7ac150faddce58681f02330414c93713200b990e776b937e069fbb1b112d95ad3f33dda77efe5d48d63366871f7b985eaba91ef6a8d4dc605a30667afd4cffda4a1916d756ed8022c22bcf0753413f571b8378725616e73d4bb3b4e1a00bbeb02cde713c68e99541e63e0f575bbb274d227b2cbec94796658bf22953c3210bf3832d3bb90ddba9746fb253e7d1e71cccd3b9d00e5932e4819da25a27666b3d77d11c5b3b86695dc96796d71c10c3002d1dc1a309a8e');
INSERT INTO public.chances VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 18, '\x221a252a9d62971e4cbd3a4be5d0acca65d67a97d5691c711ff8d0712952c775a067cebb0e8319ea664d4d4e0480e804780ab7ecbb5beabba88037d3554ae1b0986a6789764e0d4aa324921422a262efb0bd3f82e083a74a3f75ba1b86ce832c66be69bec53d3c63bd064b1a79c7e27e6daee20fcfc12884198fbc32e453e1e71a724af471330c471126a34ffba8bc9976462e51987eb8cd1ee0b262f627b6e5f890414b9eb831f774f7146bb905eb403c16d6c2f031cdf7b0011319b9730bcd2af5cac4f465cc6c56f884a7e921b0dd043401cc580a9e5ba1666962abc3d4747256cf5af2f09e293d06fcec45a549b5db60bcd622b2466c863b14308c468cde0c8aebc0620427f799dba433d9bff19c7bb3b5a01b781b6e746602f8');
INSERT INTO public.chances VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 19, '\x65bfb3d5973e260a74c147e436bdb8d84f2d4d7438a8fe85545cebe1ee8fdc7a7948561bdd46f2321e4e751767d4a5ede5c6840a4c72112bce5175c2ecb687664d298aaa96345789852561a60021e5391c8fb47f7fb4806d30f0ade386fe3034391267567fbe9550cded5bfdd2f0e6cd7f5803d01ae91f0ebbdab921393010eba9a53887dce1a4b4f59ad9d9f04c9a95e07f639a7676f2660341294479037b3f6a897c43b0bc36506adbef18259b3d4cc54cf827fff315edc997ed65d84066b2336a42a9e304bd75e09ba014e1eef1879fe3524442b4d82e744a19275b95caf082b9d072ed7176178a0fd1e5bf7049f26ee5ce6da8e3e68f3c2e4a3f553b5e90d80749220e2cf148c316c860efc1b3dfce96e813fb3aadc31fd7bbab');
INSERT INTO public.chances VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 21, '\xa71f995cbeb5c120e5685a759c150b5f9cc95ceab19b486ca3544973b7752e024defb18d6d946cee7867a37b53546bba7d95a191a7b9bda505879429f72f4f2e5495788136dc49e21be630fb16411b50bfff21a02c01d8cb9e0396929e95a351238cee96c505d556b5ea6f4766247c33627418ff897bcf4c06255727cec8df7a1395af32e9a310c19c7a5f5e8aaafc653683743c560db6d576482487109561492bbea9afec020844e5d2000abc818361a07abfb846204559d0a6105cf1ae6afd1153b65afe4dd46ea1535190cbec9369e6f20180862595c80dc07abbdc16edc03280d55aa4b4c8a1bbd0844c2d31c0d8d5f4fb074d82facdc5c0d2fe4be34e5989e7d62e3fa4657c714bb5ab13f1147603daf8aa55ea5cd70ecd0122');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (1, 1, 'BROKERS_EDITED', NULL, NULL, '2026-12-24 18:42:59.633064+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (2, 2, 'BROKERS_EDITED', NULL, NULL, '2026-12-24 18:43:00.079299+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (3, 3, 'MARKET_EDITED', NULL, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:00.26068+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (4, 4, 'SITES_EDITED', NULL, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:00.519489+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (5, 5, 'SITES_EDITED', NULL, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:00.627395+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (6, 6, 'SITES_EDITED', NULL, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:00.733389+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (7, 7, 'ZONES_EDITED', NULL, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:01.05278+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (8, 8, 'OPENED', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:01.22956+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (9, 9, 'CLOSED', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:01.536271+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (10, 10, 'PUBLISHED', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:01.955846+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (11, 11, 'LEASE_RETURNED', 'ecf7478b-43fa-4947-aee8-337b8ad70de8', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:02.469095+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '{pier}', NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (12, 12, 'OPENED', 'eacb0dad-6ad8-409e-8a89-afe58bd62f5b', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:02.547685+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (13, 13, 'CANCELLED', 'eacb0dad-6ad8-409e-8a89-afe58bd62f5b', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:02.605578+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (14, 14, 'OPENED', '1f6d6836-f0a6-44ea-ac6c-2fd4be0cf6c2', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:02.774934+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (15, 15, 'SCHEDULED', 'daa57135-b976-4ed7-bb7a-c48ffef90d55', '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:02.93721+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (16, 16, 'SCHEDULE_EDITED', NULL, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '2026-12-24 18:43:03.072739+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (17, 17, 'MARKET_EDITED', NULL, '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:03.164485+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (18, 18, 'SITES_EDITED', NULL, '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:03.271357+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (19, 19, 'SITES_EDITED', NULL, '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:03.33103+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (20, 20, 'MARKET_EDITED', NULL, '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:03.378251+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (21, 21, 'OPENED', '85bac98a-468a-4bff-b9d2-021745a041a6', '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:03.444032+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (22, 22, 'CLOSED', '85bac98a-468a-4bff-b9d2-021745a041a6', '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:03.600918+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (23, 23, 'PUBLISHED', '85bac98a-468a-4bff-b9d2-021745a041a6', '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:03.915652+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (24, 24, 'MARKET_EDITED', NULL, '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:03.99207+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (25, 25, 'OPENED', 'b86a743f-c709-4fce-9af5-7f5098698fd5', '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:04.061005+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (26, 26, 'CLOSED', 'b86a743f-c709-4fce-9af5-7f5098698fd5', '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:04.274277+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (27, 27, 'PUBLISHED', 'b86a743f-c709-4fce-9af5-7f5098698fd5', '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:04.506224+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (28, 28, 'MARKET_EDITED', NULL, '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:04.572046+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (29, 29, 'SITES_EDITED', NULL, '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:04.628701+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (30, 30, 'SITES_EDITED', NULL, '0708fc5d-aa26-4ea6-94a1-78164efab266', '2026-12-24 18:43:04.692627+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (31, 31, 'MARKET_EDITED', NULL, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', '2026-12-24 18:43:04.728063+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (32, 32, 'SITES_EDITED', NULL, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', '2026-12-24 18:43:04.777436+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (33, 33, 'OPENED', '14b96285-78a0-42e1-89d1-333235360697', 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', '2026-12-24 18:43:04.812122+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (34, 34, 'CLOSED', '14b96285-78a0-42e1-89d1-333235360697', 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', '2026-12-24 18:43:04.940451+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (35, 35, 'FAILED', '14b96285-78a0-42e1-89d1-333235360697', 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', '2026-12-24 18:43:05.143308+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (36, 36, 'MARKET_EDITED', NULL, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '2026-12-24 18:43:05.244183+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (37, 37, 'SITES_EDITED', NULL, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '2026-12-24 18:43:05.340706+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (38, 38, 'SITES_EDITED', NULL, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '2026-12-24 18:43:05.405941+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (39, 39, 'OPENED', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '2026-12-24 18:43:05.464041+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (40, 40, 'SITES_EDITED', NULL, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '2026-12-24 18:43:05.52146+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (41, 41, 'SITES_REMOVED', NULL, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '2026-12-24 18:43:05.523151+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '{removed}', 'unlicensed');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (42, 42, 'CLOSED', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '2026-12-24 18:43:05.585576+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (43, 43, 'PUBLISHED', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '2026-12-24 18:43:05.794241+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (44, 44, 'LEASE_REMOVED', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991', '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '2026-12-24 18:43:05.881884+00', '3d1795c7-78a0-406a-a2f1-b2f60310c921', '{evicted}', 'unused');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (45, 45, 'BROKERS_EDITED', NULL, NULL, '2026-12-24 18:43:05.916548+00', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (46, 46, 'SUSPENDED', NULL, NULL, '2026-12-24 18:43:05.982105+00', '1ebc4db7-859d-44ad-baff-76d287f23c49', NULL, 'unpaid');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'auctions', 'SQL', 'V1__auctions.sql', 806934113, 'postgres', '2026-12-24 18:42:44.039166', 319, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'idempotency', 'SQL', 'V2__idempotency.sql', 781207280, 'postgres', '2026-12-24 18:42:44.449276', 51, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'reports', 'SQL', 'V3__reports.sql', -1294553217, 'postgres', '2026-12-24 18:42:44.552978', 98, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'standing bids', 'SQL', 'V4__standing_bids.sql', -1306880733, 'postgres', '2026-12-24 18:42:44.708469', 29, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'enforcement', 'SQL', 'V5__enforcement.sql', 1240824169, 'postgres', '2026-12-24 18:42:44.758595', 21, true);
INSERT INTO public.keyring VALUES (true, '\x2ea6e4c88976f1d5200763d1d62a4e51a4dfe24bcad8ccf6a9e9e01636a29d71e4fb5f5d3891497c8e5f9fae3cdc096156cb6680322f6b5bd42ef7b9');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('1d499fab-14eb-4383-8c8b-7adf5037e3e9', 1, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":10,"mechanism":{"type":"vcg"}}', false, '2026-12-24 18:43:00.233469+00', '{"bands":[{"channel":1,"lowHz":3550000000,"highHz":3560000000},{"channel":2,"lowHz":3560000000,"highHz":3570000000},{"channel":3,"lowHz":3600000000,"highHz":3610000000}]}', NULL, NULL, NULL);
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('0708fc5d-aa26-4ea6-94a1-78164efab266', 2, 'Kept', '{"channels":[1,2],"interference":{"model":"sinr","pathLossExponent":3.5,"thresholdDb":10,"noiseDbm":-95,"lossAtOneMeterDb":40,"power":"control","maxPowerDbm":30},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"lavi-swamy","range":"tight"}}', true, '2026-12-24 18:43:03.148876+00', NULL, NULL, NULL, NULL);
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('e6b53c1f-1f57-4999-9b1b-cdc54554e506', 3, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"vcg"}}', false, '2026-12-24 18:43:04.72429+00', NULL, NULL, NULL, NULL);
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', 4, 'Kept', '{"channels":[1,2],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"auto","workBudget":1000000}}', false, '2026-12-24 18:43:05.219746+00', NULL, 'EUR', '{"maxRangeMeters":5000,"maxSitesPerBroker":9}', NULL);
INSERT INTO public.round_documents VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 'rules', '\x5cfd59ccbe271e58b3b392998113b21d612ce6d694e0cbc0331cc226c409fa2cb8128fcdc09f11bf6db0e306bfa18e1b05682877a8b38815ec029d8eb43e55ac4137114d4897e711f6234a53ef3d6b60dee520c25602bc7af1ae85e4a5d9c546b9987d21a71872b3a660329f4aca70109084015c1c0d4da1e7c1b5988e8fa5182634af3e302129f40a87fd32aba41f30d57aa772d7796c6a75');
INSERT INTO public.round_documents VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 'sites', '\x17a9c821d2ae3efb5b4edd99c36f53a61a87e68daaf35e6b1cb8458e53528fcbd7fe50fe8bc3f318ded2ea64643e757e94ce622a7b3bd2822238e6dc6705f4a499891022fa97c98f22f7172f04157418599bce32bc363f8c82fbe323bfd4f0fc260e6f9d492e90d9737b85fe560716961e235073bb81c3f049085878c693f4da9507bd171e017d76d79897db9b1e27658912a6dfc2b3aff6fff9aadaaf099dc2b2815b37149d7b27b4977c853f1f1996db3ed41ec646391d');
INSERT INTO public.round_documents VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 'auction', '\x8188d2a985f59d67b9066c3375660c90aae38dd5e6f2dbf06a1c6ebd456a64fa6f734d36b8346bb8b96177fa7cce26af9d04f734b1ce30f592e41503292e03d800914602891e456ade6553eb32d5f42b0930423fab622218dbca1e18c037ecb563737d3b10e0bc8328defdfd414997afcf12b5351b96ccdc17814eef13eacc187a3204445fea368094066624635691e5612720427238aee6d5c8b7f2b652b67ae7f45818e1ec62eb4bb8077943e1369d063df2a5c3408948201041ad84d1ee5ce0ac88ada190bcc7f0b239497b7597d02f66cd502e3cdec52f9d65a1ec6a008e98f260a47d8e15cc10091a128636f1feef42a703df53f15df81d0c028be91d7905711dce81d7768cfc4d08e96cb30a3ca481d263b2dca637c7daee2c24feccccd4ed78500253ea9cad637688cdc334883457284d67bf3c82aa0ae427e78c47b2bf9d146756bf34850dd2bef3606de3b31525753ce477db276cef45c512927f2a5fb2c239333ef9d57034f43265726eea9a7e6ba778761c81');
INSERT INTO public.round_documents VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 'outcome', '\x54efbc62895ca3c911a096e7507b69cddf3211f24838e3f903dbf99b162506a7ebcfe282b4a7d9b42081b9f20ab4de6c9d580d4faeffe0441aea1d5dd07447b90a07ceb0f7a8619f38fb75e1ea5ed696c33f7776ee9f131faa0ce93d9287213874000eaa107c94d4f83e953e20ab75aacef734b709481f09d5326b528b9e6c7eaa79f345d3330649d58adb548009713d2c882f7b4874a0642867003c577cc6f8f6664672155e136879b11cf3d152ce6f4b5f95acd94d3794c9ff727cf4518d0ae9dd5963b2e5b3167873ff84e9fc0e1263129134a787ad9961ca6fc205720834187cb2d6d10d23f300955b1483a84f79ebc9');
INSERT INTO public.round_documents VALUES ('eacb0dad-6ad8-409e-8a89-afe58bd62f5b', 'rules', '\xd73779a42592d15809e4d257f89fddc19bf0959306bcabe3d4e6f126df44d8878664f62172907babeb41a8a353f83f4953ad67ed548431883d786383ecac44635443ea432bd9f732c23a5643c0138b7ac2e08cf83a96f7e041f93d540621fc01d692ce6c7db90dc2707ccdde4d905db6dbfe0df9ac8e4a878d8681d1f06d502c04398e9bb1c30a3ee162567af382158ae5c194fc9b4c442d42');
INSERT INTO public.round_documents VALUES ('1f6d6836-f0a6-44ea-ac6c-2fd4be0cf6c2', 'rules', '\xe515a6b9edd931b88c01074e612f1c78ffb86a8dc3a36e7675bb664dd146fbfd7bc28e0a154fbb53cc3765bd60e1b5a9d951d6c9c3d828a4ca65dd1eaeb0f3fc9e3d2a42ff4623a0bc541beb457be4b3e2128ce0554c083603c35adc0b5b88033c1ecf51aae775ca5dcb1a34ba2efa0ba92af78f5716d74b616d4abf9aa553b027c59fe048f252b9d835073fc6b4b3d8f53fe103b5c1484baf');
INSERT INTO public.round_documents VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 'rules', '\x7c590d538cafdfd2a852afb19e940fcc5a9c9e23b878257f990ab9bf959b54aecdf4b6dd48bc0f6b7b04c14f9ce8d0c4b0420cf59c8855f77fd06d704932222aafc5c3923d118b156e0b7feb46a7b440c828c7af5b7b5a67b1bc13e4a6fb8adea2c6c142866372c952d5778ad2955f06043a43b53e3736e277200824e6ea6e72c482bdb6438e67a37b5c13510bee91296f6e55639ae733f4d8cb61130c6ccd01b7a0445319dbf5e2fe7f93305cbf4ecda6566c6aa9d94053756e720daa5ed9ab7d16ec589f1f78e023a6653a307144b7c000c0d8b27fcb2f1110013f8d7695e84fdfca8cb48f7c1c7a478e92d73616fe7b');
INSERT INTO public.round_documents VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 'sites', '\x03a507fc3bd0a8d4a03259b584f9a8f1054393d560d854e9d2b431a19e6bcf1a04e122ebeb0c6524153abdc33c1c90a12250489627dfe3a370be6debd999c79449c9df2a820701359c8ab096f28a49381db79d1fe1562b6f56863c795f4ccc0985136499d9e61add23c379ecaa39350b662cfd093db8fcf460bab74d7c9f302de48f8e');
INSERT INTO public.round_documents VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 'auction', '\x4d94a2e69520ccf2bc834c5c34b50506f2daf7409eed6a0e0a2529d2826e581c66c2e9a50aecbe40978dd9357cf0a29954fae1e790ff94f5bd8317943edd6001d0ff5835a092a5dfc7f995d49393806c0c1c2399836ffbc9889f768bfe1c180c865ce519e909653c2be75b35330083a52abb1d9c7c96fe2ba9b497c1f88b6556f9a0072e55bc09120b07a7ccdb4965adb2ceef89d6e5651baca20733854e68e5d21223fad2c4565580fc33305e38d87095bc1c2678b8e49f7d75c8a6a8647c98ea6bae2472a8dbbd819984c2584c62e478113969a6e88c4f279b19d361d9da4f6025edc5f4cb9fef566d5728d8ebacb356c0dbf8bbecf33b3844b06b1dcde2287106792344c5754e4f94c6aab2075cf53d6e51229cac4e84615802c91a1e168b1c5c13ff79c7beddc9ec2c99f7d93b6ebe7927efc290018d5ac1d68829d922eb97199401c3e944ffc312a303649147e1f2ab7d165d54a2e96734628b5c2bb0d1825c95d08dd089d1aaae97635be6afef3a0af2065f591c43fc04451db9ba6fcf9ba1f195cca825d3b275f549921ce7912b215e74a91b42f18661a82e71032cfa227f3a554c2e8562c33a805347f93c3418b11e7406');
INSERT INTO public.round_documents VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 'outcome', '\xefdc9a94c850ec715eac33a535dd68ee89b6d3f716fa52f308b47f1cc4b5d31308d6f30d27eae88ef01f0bc1a074cad434db26da703d1ae93ff97f835d96db8adb90e00cb2ff8f4142265b08f5d37b70719337212a8a368de04431501e61bceed1a0a97df292df46007e5137117fa14cc6e6f47e24984ddc0c6290c8a9c5828c76e8a45eb9cb8754ad4ba9e42202d23b9f6ed4cfc13d8018cd326686d01c7b054019647498d2d504c92b58ede1c8179d75243481f910cca5dc1756f761a7931762bd17416330c9bdfbf6863808e348d18f59833b9b5d3cd3a3954650ab5f2a75e9b98ae0a50b26cd63489fe4beab8f7ffa62068e05a48e8ff20238ffcebeac1fad8c7057de7094461889f024df44aad55237ba7e8ef46d426d6db00f0efca4');
INSERT INTO public.round_documents VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 'rules', '\x356c4bae66e6d9b245c98fc518e4e58d3653373a52766a5140cd1d549bef32ea08bad9c567ab6d6a817d5f6ffae0b1671a8fcf052898d9c09091e501cb40d11009665508535d02a6af4aedf0779b3a78bf6ca5342bdcefb8be457818e2157e17943fe16e2967528d704cae52d4fdc0cb16953d36c2503ae2c7684299ff463c8f34b8bb9d581010bdf22d3a00e3e7d2c91352c69de45db5032eb1b6879bc4e5ae996cf713459de3259e9092aee062752e96442451fc6c336aeffb1855172f0944be285417000097b05c62b0811f5aed828203d75794d8d6b978bb57b5813f3d85688adb2e162ba36d832c2c71e54530412a');
INSERT INTO public.round_documents VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 'sites', '\xb136c96d228f6e2bd0af67fd7c81d94006059a37bd4d1be257b8250a7f7c067d854807aeffa07e1161537c1bdeaf32ae7b703063614668b2359af1d81ca0d104ee0cc72ba727890fde82a46e47d961d819e1a55860639742dbbddbfe6e937cbf941748af81bea955bcb68bdeb5643b56102c4f9813897da14ac5a42d88f59b7a281ba6');
INSERT INTO public.round_documents VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 'auction', '\x4dcb5b070133a53a9ac9eb3d3b85f98dd10d8520d22630a73c1df79884fab5f41973580a1b3c84aa0f8562e651b26f9d9af2ba41dd9c6c4c8c7be896be43a12af7269e0237af72a13d09f9b2cfcc74e0ed6ce7e9af52d5235ab41ccf99ff77a10b777e56b920fc6466526972919eae38f44907edae95e064ac3b4b80c87a8a7ecc0b18efee0eaef14c5b093bf9ec3065bb585f0716d31781e9e4f2358d740b7ce2a053be56b8d586d0265c8d5e45e5d7da8e2eb104dc2b347ed45b064359f10f05ed8663cb3432b80c401aabb58c552cae123f748db40eb111bc2ba0f78a2ad5a5d44f466ea4b62de7088160b2d9b68a47413e7f7e06ac39767a00327d44b70fd70be7a86aeb2ceeda70e898b44e1cbce863cc81e031b271c915bb37b652f64b4c5f0de5fd422b798eb13a5fa45b0a1ba69d54d876ae6f18e65cfa40cdc9ec9b8f40d43827f69b9b5475e510dff37da81f46e3a48c65508e807f82f81ccf56e29e8407293bbc234aa45e27577986a6405259fd55ac22e4587261ec1aeffdac9462c6c0e194be8cd09ca43df369000af2f151e1fab7393fd5a0c449be94c1ffaed29933acfd5cf24a82261b28fb504ae96a32');
INSERT INTO public.round_documents VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 'outcome', '\xbf6325431aedb7dd04cf11379925cbedbaefd3f00a2c12dc597b8e24155079e927a9c3e2b58cbf2ea8bf42853b8e35c6f2a86a0eb3398157bda42154f1a461772cd6aae858e780afc7797b9647dd02f89b5e6185d7d983d192004846c67624e003ebf1316aec17ba64b963806591d206b2a7e6b6973dfc73cf475cac3f8cc881055c53f2a6d00708cca359672d180aa60ef64635dba3f0eafc40c4219d610a5bc0a51bfba0a5345a3ff7eceacddd18dc202768e348bad418ec5e01276b88bd8de3530fcf4abb437105d2fce65cad8157be5947086293dffcbdf57d34dd765f91bf551b0e8aa1f211b3136bf3a23953880e039f51335b95a1a8eaf14e6517b48006b4daf86773b887d5c2cbffa8f59b49');
INSERT INTO public.round_documents VALUES ('14b96285-78a0-42e1-89d1-333235360697', 'rules', '\x61cb688d9ff2318f0b8fc2c57ad0f79c3be22390ee534f319661aabd3774014599dcbcaa7765c795a377e6df3ac4f54d23430280786e7041616dfb520996fd27858d284f323eb3b36bc67a336a0290d197f3f86f0377403685d9ae69809d7ee586bae8860c6d5a59d6ec2f485a1729d101ddee18ec6d0f1699daf12dcd37c0f7f8b4b480b4f75c91bc1f5f6acba27f027bd4c95fc3950f79');
INSERT INTO public.round_documents VALUES ('14b96285-78a0-42e1-89d1-333235360697', 'sites', '\x41ee199def8ecc6b35fa14a80b8a6724d6b003f6175e6d997b8faec239ba53929134ac0c6a579698069db0467c058b9baed77a2039446722bc7f956e908c5124938154d80788361843fd2febd550f90d15e4bb67ef1858c6077c8c41dce0cb2c311f977e645961f2016b12eeedae854e39c49d88e3bb87cd648f446a970cbd18d26a16e620082e566fc5fbb62399417d76211e4678650d71d2dc54dbec9330d95276af9b8236d41d7c249dae2d2d6392b8d8e86331e9c55b98eaa45bcf24c3b77271f4d74f042969a6af05aeb5192a0dbcb5f9bd947f13d0ec82d3d498d5fad2b98d122941b90d6ec64997b0293a2d81');
INSERT INTO public.round_documents VALUES ('14b96285-78a0-42e1-89d1-333235360697', 'auction', '\x77a3e604c35ee047798b31f231fed14a5755ca795aa5f4dd4382331cb6fc1665566abf14ad336ed6befe296762b5114296da6d35e268830d29b7e003b1ea3563844f2af345c535f5935914fff9117411896b591599d5b9fd708b7ae35ae9c48b4fe90ce2c28483e28a3701e685c0a5de6a724024e7434ae5342ad3b39be3992070105563b33b56c6fee8632eec99749d8fb0e5dc6f318a878eb2e0b25761a6c21f74ce3790437b1faac84d1e6858001075a9599bf3ab85942c376dc4b0bc45ae93312627bfb0045ae76470629638071e07e025fa2c4d61a868e7e9fe810eed41b88567fc527ef2f9e8b9ac5008d8c8b65add1463be124d30086e97b1b41eb4936d7398ad05cc8216873546f0b7bb64c91769b7c8cd2b8624bb36156612e004d9539131b5103a17d346cc964a4a6583a0b265ff5e695e62706a2eebb6a728383f3e2cd13f113cf219003a356ea7a28e30b8961e06e4bd0949f69ff9e417dfff2e7eb9a646e3e085e94dcc104ebe5bcf5bf8a9b227cbfb7fb193c7b53c6a8b41f78ef8ab17eb24fdf87a1509d3495bc4e27bd28d88daf963be6b8c49fc81edfc62fcee5f60773a92a7559d19770aa79f7073e3860d55441f44decb402d757b2ba5c0c83206b4');
INSERT INTO public.round_documents VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 'rules', '\xf9d1f778eccab30e8afd96469b4f525b6809820439aee13457d5579c9ddec307473df6b1abd46e752414b1b0c842e5b4c8089a5b57e937d1173a1dccef8b8ab35bb0c4c6c870f640e6fbdbe211cf129fd1cfd176a65d05c1190215be8c269c3869578b9c6369ac01d253096d523ab74f1d2adfb41244b26720ed2dbe4ad1d82253cf2741e4c93e4ae405149562acdbe3090898fea67c243117d50bcd48d86aa6a23d');
INSERT INTO public.round_documents VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 'sites', '\xcb8864a82f2eda64185cb95cd28a0fdb15f7caad47ed57e5eeef318a211857c9f00ec9aadafaefc77a5df6b36f281e5764c99de123d19ed84353dbf3cd58430f7c2ef5459051459c2327a14d1e032c05109e87661808733262ef71f480f732380eab674a0a0c13676dbcbbc5e4c35d89eeaf43d1f034ba96adbf9588f01e04f8041ebd90be22fae51a7a768ede44b9f5c9a56c61bc84bc2b8d75edd002d45becb7fd4b6ce047113f8fae8ba8d8316c98a48c918186af264feb4b20e010b351972d201b3894b74d9d355690533a088fcfdc9f697bf8972742b324703e5bcec1f904031956382aa764a138b0666c68ea3d7bca6fa726775ab780500cde6d24');
INSERT INTO public.round_documents VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 'auction', '\xb5b0dbec88b098826a7bc0dc9186829ba30b6cefbf644cf70e08879d7c7cc4d0c24cc330aa98ac58ba8810f11594d314a311239fba32d8a72034273e148b4d28a790f958ae19934ec5ba69b8645931f9a8aec8ab16bdaa736fb0a15460e60cac96cae897e79ec85dd3c709a301acfd5732776f8b88420893b75fa5bfa70ff91ae18b01a378194675510b819cc2540112ad7c1461920eb1912976a42e348e5c9b2c3c13d4c620d6c335916711b2f2e86e20ee134e9c63b14a5ca919ef83d32db8dd5eb37f9a50f5cfec540d500db810e6449a6d05a87c599672e3b3be646eb28f84582ade60bee5e805a87d6ede3177f351a1703f81788f9a01035579b19e0a2585b025f787b897a59678cca8d3df0486e03d3d97ba3b942b3dd160032dbace34dbd582554b8b4e67e4c514dc166c8cd3ce6c363d344b3343ac2fc02a4a40167d3a139124cad0dd73f51e06f521a243e86ca7105b9ad6ad6ff4c1578b56c5d54869df2574649ccefa780cc76e09aeb1f02a78399d331d0e23a39728c9affa362636e5ec4f5a0cca37e05d0c2d14feb1962638821af42df177dec8669c953f6b6d6a9244d19de0da96bde738d40f546e562636fe6c4c73182b9237105edb6fe33aff03445a76d2633289');
INSERT INTO public.round_documents VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 'outcome', '\x4199b7b316cfe189d45fec37d6f5bc09439b889aee9340bc589d913cb0f45b80bde7d3a087f4e3452ddadda0d6c826433bd161201a39daf41e408a6e83e445422f989f22217d5bb4fb35f1dfbd4c7c9e44cba29a1fe01e936a9801946c4b6fdd6a6b0caa3e9502aea4dc2a00c3df2fd3dfefe429062c5f6f3ba5e32c11e54974376053f05602eca00ac1ace5adad7c2e8dfc03f20a41365944473d6bd55566a116fcd9e69ea29367312035bccd0ba7fe29948dd27fa38fdf199f0346317e9f48c11760646c92310e0bc6f6d0d37d487bee33d16c92bdc9ba719e107ff8ed6911c190ce4356976564b378ca48632ea74324542ecadb5764ae34403232a368b7af45452f');
INSERT INTO public.round_documents VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 'tally', '\xf22109c1bc13a0e176c94e53037616edbc967f41f7968411b93a7d90751d4f5045f4197847f7183f9246d355a3de80f53f2e16cd4ed86e2105099f94e534b2da7b1deb20d91d62f65d87e414cb6b7592c58ffd113e55cf4c408d04c76779d24c70a6fce7a17a6846b3a5a21fbd9774ced9612933fc4b554a3ff89d76b1441f5351388021d036adfda7f33f2d9bc59182b7cf5827401317d3075599accd8bfb04c67ad8ab9cdd50ae7616b52f988809d38c39625ee789d4390884e4ee1a8310f328bf218756dc9257082fb2681e0e82fd15ea97aea55068e75994f84706372111debe108746dc775fe1a565ce8c98505cf086f0dd249ec1f44d266dc5322733ebd9f3ebf74f5b7071265ebb11a6ec454b8096617948ccd75967c09051af9dbe8ac1bb6612201c50d51ad9131078817fd5944754eb68816049a43d6fce310f86539dc47f894e8b66eaf16732369d81c851b5f26181a61680a5869db5');
INSERT INTO public.round_documents VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 'tally', '\x035d2aeab71d984375586917acc9afb946ddc52faa3818d1d28a9716563fb92209971a2a23281a9edaf01f6adac84fbc88ab033d0a565bdb16fe4d2179c7ce24afae6157d2a6cceaa54d813a03481bd94e87ecddbb44c2585cf6b349806e84afce027269db1b5125073399659eb0d05059d0be120667c21884228300e09a6d86f79ea4e6386f0f274db025cb71fa16618a5cfb9608b88c71b04b50066a90ec6a2f18d73ad7a9010db7ff3679d3cd7835859024207244b75b8b1da390682a7aced6c808dd078687544b16b0e8d5310f82de25ff40d1a5266b2b99e368031fe0ed932ebc2187786c5856b937b90172491266d9aec93f2250bff9270809d0959c06e84a6d7f01a5803ffd55e6ce81043fde8604319b8c4cc8f6436fa34aef9f66');
INSERT INTO public.round_documents VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 'tally', '\xf0ea795a5f96d77f95860ab26248ea04e2cae5b328bea3e7d3239bb313607a7871f51de63999807d4243e44a712ea5db4bb78a9fd781b60f5989b4fa8a1642f23ca10418a69e37f36f40bfc087fa66d21791716819db8ea630a372f72e28330892a0688d9065135e2836c5835342688bccdfc4f4f4c1bda676d8083cb5f2f6643bd072754d117cafd0891cdfaaa7ca45b871b27e9c1cbbc167bc7e7a06a6fe0a1a56cf2c01b3b915d9b98f877defb56cd8cbfb762ab97ba7c2cd4c6fbe70e908b025d50240d688ded2efb6b8c526a31774e3aed9d676ad0cc832ef50f25963eb87086f2d4ae92c127e0c02b7be3bf1564218b61cf1b4e6b7b253a62354b20a145a87f5e526fa391af60de48bd94e88175fea2af1e4f520e7f7ca3f29cd813af3fd326ca3c71c7d23727abcf7c6e032df5f57c54ec5c711ae82e2262f8fa9f0543038706b0ba8a87b5b5e315616f8e82925740e0c9465d714ecf34acb7f081d0b47ffa7');
INSERT INTO public.round_documents VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 'tally', '\x1145622489a960929a1b8984fed610ea5fe340450cfd61338a4962143c955374d60add8c5af14598dbd76399f1b8b92bf72fba7ba948d1d845a776513bfc62e5210bbef1e51ddb64ed7d615201d4d1ab154a42d503587b8526aba284daf508ebd9354b35760b19ea280b1359a601923e2acc52570c8b01b40c309c852e4ce91994a22572b5b2548eea95bf5789e66b0a1466847099e846d7ec3c3df4f4cb0929f4d873b79a8417be859853bf0578659f425adca08593e63b8bec1599a9fbab70db703892b8f4e71d03120ecb8b4bfe2823d12d3e091f77bc6c5ce013e0a9a340496502bf1e78a6cd2e03a0a6a81384d14ce4e19620bfada0032774bc65268569aa7c67943a6b4c065f62b3a21654fd8d23af0327ca74ecbf91d233f3a95ea43a0d647edd58cb25f1a1031cccc73efd37e8a99167634fe4f72f30300a5d08a6e2c74478de8c26b95b82bd2410def847ee8b32f3f81a5ca39f86b15b20e0d222c41d0bc6fb');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('ecf7478b-43fa-4947-aee8-337b8ad70de8', 1, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'PUBLISHED', '2026-12-24 18:43:01.15843+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x64c11f8cae317554b8adb6262db489f67c066b587aa472a899e26606f014813f2316c184ae8756e036ae2313ae42d97b2b4d964d31512c2586503f5286be82ef67c11ffea3e282596c263eb67eea594023e427caad3531df5acbc296239d86743aaa3e8644d2ee2cdc72f6470a48b34428657d39e8c6fc0a6b772fd23b6de2ae579efdbe3d3ee42c187a4e2827ecf72c3f2560d5d32cb18cb452f046d2f0d9f47e5e2f544dbbdb028d2edb34900972a9475b2009894468bae6090bc146f0dc66e71d8e33faa5147686cb73374363ef1b14bdbe60ceff3da1794ab46d7633679183dab26b04b92f45899d45d31d6fa8132d8a1433499d0aa156f88e6656b177189ed9d222a1963d5aff19f5eaf7f4e2b6a9a1ab764b5a6469267911ab', 'a293020ebae7054d2b7c51ca298ed607afd1ba931c4a218707a7ed05c9d3f7fe', '9c8aae25f800a809b036708f5773c9ce2e758a744f06c70be792af66a2f616f7', '2026-12-24 18:43:01.462617+00', '61f4b4aed6bb3856ac2588d132279d3a2dd7760de855b9520dc910e8dd74d0ad', 3, '78c2db6f27176a34bfe99a6edec7f029ad2fd08fdb5cf55efea1fa86cd9f3b3a', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2026-12-24 18:43:01.614288+00', '2026-12-24 18:43:01.927013+00', '2', '\x4aac370e646c0641b095398e09da5c99c2ddf287c28b65d10cfa9a9391f13542a6f4c23f23fdbeda0e093678486f0a448417db796e0c453b60feee480909dd1340b62ca6eb5df22254397ef5f6c619e243a026849dd158c08795fffb7d87528d22b3f844ab755fde7f02bf2625d0be70102468b72665140863029c35584eb450ddbaaf5113f4c366e8ae78808c4f569975fcd03d62cdf9763cabfb60c8b8525a773611d52428f75db11da957f1aa57404660283fcfabfeaae5ac5a1dce53f21430557581d9cdd3fe203a5afc9b59ea472deb05bf5d15877804fdbb5b7ba744436ef8727741942e7ee5f85d9b8f40cf13c4e4d4d91f883188b853c5e9f310ac8af919d9ab53c63f2c94fe1f95cf8a35cf6fd20597a3c79b42c51d83c6', NULL, false);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('eacb0dad-6ad8-409e-8a89-afe58bd62f5b', 2, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'CANCELLED', '2026-12-24 18:43:02.48991+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x2d759b0e171109e2314ffe264e29803b680a2723eed4687ea01de141bcaa960304d01c065a473417f27e8deb80d1592b93e9d99a6b1bc49e6c4de97b62307738cba441ae1249f5292c0f0fb570c192b9477d6265bf5e9ee6ca702194eef88298087ed1fdbf9a5a023775a83ab7aeaa7d13dd03b5b81ffb1aff45b8791faf7f8203d6576cfd8fe1a7d2415be2f3c5aff3b10178728029c42ded1cc377e934fd5e33edc83910ed0d387dbb89911f217fa7fd4f6d0e6bcbb52193c6117468d226f26e1176b37be15303f2b9d8287bff53608ad40b2b326e752a6830800f002f3da0ba3decb3e61d9554bf64fbac0ab2a105b2e5753aaed99241987303cc35bb0c68032fe9fd47a39f60914fb0cbdbd3d5580aca3f5fd4f2e23f81df29f7', '709596937e80282db1192b486dc278bc31221ed63602e5a9536de5050a65a8c2', '9c8aae25f800a809b036708f5773c9ce2e758a744f06c70be792af66a2f616f7', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('1f6d6836-f0a6-44ea-ac6c-2fd4be0cf6c2', 3, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'OPEN', '2026-12-24 18:43:02.726206+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xba611475c3d355440812f4800a6f3807c1a25e91c39c5ec6d3999540a43be2e682e81f569ccc9189fa4193fa344ce62d10f4aba37ffebe5dbc3cb2c0d73627cdff3604ce5b10caaf395f0e9def47765d7641c984e54d110d2837ff06f79cdca79e15587780ec32826514cd567a2a45cf4c15e563e785f7c505b349fd2705664d859483c6a33d5d3975927d4f6d65d226d6cefd1c1083f2c67d1c307d2947ccc625ff6a9b49c3e53bec97e28bbf988414259760875aa6c08cdc7cb50a93d0d6f096c1993c0070d94a32c80640e72c2e0e7cec923d96cc83e8c4f5c2b0f7a17f32ed804132559a3284fb288010f848e125c32f50eeb8becc1f69b6fcfdf88da11364166633930ef3d5e5cd3fc7e136093830bc5976e3ffabdcba8c27d0', '374357815d61ba5402d7bd6bd43a33f485cce03424169b0e10b2c857fb3d1dd0', '9c8aae25f800a809b036708f5773c9ce2e758a744f06c70be792af66a2f616f7', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('daa57135-b976-4ed7-bb7a-c48ffef90d55', 4, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'SCHEDULED', '2092-01-01 00:00:00+00', '2092-01-02 00:00:00+00', NULL, NULL, '\x8e529eda84ba8e8f5f490b6e95a3994bdff4f53e31e4f120359b068d23b05045f9f527af7cc679d4f0a67a60caf33621b44f0a47733b45fc7aa67a51caceb973ea310f0c16a60729ce004a7587e730226f2cccb42f2f5541154d81d6d61a8323703749448bc79b0515b9d1221d433506bd0f05d1b87b2367e3c4ed284539fa80c936700b1d0b140074effe9b950e7097eb223dfde5f718a419e489795812255426cb8f51978154b709017a3ca6bbc7ae6317f2424a836732f7b4e2032743592064581652b40deacf00ed73e1e6067978cf2ac76deb1b19484b0919cf8d25b3d9b11e1bd2b3c04710f9dd3aa06b9f036fd3642d6966a11c5ed1184e1bf743d55c55d1c541f1e64416436e2baa086c685958c4b252e7cfe7055568aab3', 'f143b3777359f542281e669725841809f4fd698df2b084349fe8eab6183eae89', NULL, NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('85bac98a-468a-4bff-b9d2-021745a041a6', 5, '0708fc5d-aa26-4ea6-94a1-78164efab266', 'PUBLISHED', '2026-12-24 18:43:03.409565+00', '2090-01-01 00:00:00+00', NULL, NULL, '\x2025bce628113d473488dadd84ced92300b8805cd775b570ee66d647cad5fb732dade545cae69c82c67d588211e3119e349e341fed56714f4ce0cb1b72411efb5f749720a5c46ca43730d10b4697b487205edb28e3d4fac646081fa69cbac96aed9079abe86596e625d36a6d626a4518f2e01107c8ed2ed26cc22def82833617e2fe8e6d7d2b2a317d4e3d47d683adbbef10704b3c1c500350db443b692ccca9888ad4c3fd95d8c8c7c9b3c4e77cac617a0ee80b5f829292db7dc83a27d51a90785a84d86ba1186ef9931f7ac6c0e2b0b0d35adc211e66a03db6a274a9ed3c794030672fb02cb8915867c42a21a7c1851f19164d782e715c2278cddb3fd2a633df63080d282cd869710f446342161c31f64455379fa71661db3404c5', '5d3dce8036cb29a8f0810db195e4765d34b55c99f7fe8b14d931d0db7618e1ef', 'c7ad731283bacb6f74cec5869f05836b6474d29eb0851dd2a5733a5a3477eae3', '2026-12-24 18:43:03.564323+00', '0ddad3843afc4a5ef40086c89f94d91439e44a7e4a64b584b25d7e5026bb4ef7', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2026-12-24 18:43:03.649531+00', '2026-12-24 18:43:03.895285+00', '2', '\xd10266615205cd57d12048b5532a791dfebf9b4ac81a36af61438e3f8b47ea26c3f95f734b2b1ff32b7495b75fa6d60672446bac018d90961a1379b96accc8a5dcf51e6f590175ba7f1ad4b5b86ca346913619024421c1a3dda544f56564eb0fa8f5fa159779360ba6d094d73bfcbe180d6c96abdddd644ac9f191c9472f4d2e99d61f95346a0fc1ee0c3b4d665908efc12a72684613ac9d1e7538f626e0d6f65710949538eb039e310ddafeedda606b5f31fbc5b9b181a0c74453dc635b51775ab0bb3316082be29cedd03ba190384c7b51018044892981396efc53d5d59cd5fadb6abec5cb58ffa5e75d0e4b89a4940a73065067fdf42dc0d8c5addef5897bca6b08b919231616c1f89ae50a38ace83df266a4d9c6e338b2e89f9b', NULL, false);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('14b96285-78a0-42e1-89d1-333235360697', 7, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', 'FAILED', '2026-12-24 18:43:04.789407+00', '2090-01-01 00:00:00+00', NULL, NULL, '\x292ea934ed10b15af1be4335837874bc770dd2bdf75ebe639bb81f8febafb842fb389e2130366e5eda29812b3ae82b7f63072f30ad688dfb054ed69868305210fc99cfbdb69865b222408d8aa6cdc3a3ccf44a0ae20aeade34666a06974d39d8a99e933c758ea0099ce6dc0d5060eb9b85992f81bee4dc528ee18aa3adc1bb0a4c749a3471c0017719953f9d0006237a3057f9c39704b6993f696d8f76db5866dba417a19c05ab7094ba33403314d159d49c703358086bf5e830b75074388ff74459007eb9e378cc82daa582a260fb232bda86ea6279e4f937304b17172c75aabbc8cfab79df2cbf1b872a20de837f31025349fa864ecb27937c867a7d81a1b4a8d3328a7d0579583d4fc3c1cea1c07e15147929e83ea8dd7cf18e9d', '9f152e551cf564ca72c5b733d524e780ea92c2465714c493932d3d36665ad447', '2f827e0b90a66a7f0f28931821a4b1aca82486f3acbeb2643b3dcb48529a15cf', '2026-12-24 18:43:04.908542+00', '581bbd82ea9e7ec2d5d02757058f6d08b2ccc6ce2f5ce0cb5f911b1db1d818ad', 7, '010e80ecee1b4101b3e4446532a0b3d05afe2dc99c06299a90da0563f7357a42', 1, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":7}', '2026-12-24 18:43:04.981328+00', NULL, NULL, NULL, 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1. Give the round a larger work budget, or clear it under the mechanism auto, which always publishes', false);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('baf62a0e-03ed-45c7-aea8-fbfc6502d991', 8, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', 'PUBLISHED', '2026-12-24 18:43:05.430754+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x3c5c29907150f04d63048abc97a09d5aef6eaf51e9e4605136f39842093ad99c181530d0f8b55f1190b9150cb9294e71d4bed04b6e3ad4ae303f8cb725524dd0f19c8542403333c850e6a1d535134f2cd1d7b0a4d181843d794cb19c00fca4e82a7b30f9339fa6a4906334d7e8b2298a50ecbfc6311335a872d0c8788ffa136c92377d51c971e25faea8ad71abc75e49ed1bba07327051e0ac4bc1c1eec5cee0a737a7473f51fa89c67871c845b251170a75f8a1ebba7a502d9027e1faf8014eef93b07f3e356ec34de9a5564ed626a08a3a13f11b4ce61206445eb51728df83021a5faff14f8c45c9bbf8119350733af42c97b4006b387ce1208712f776cc8128b137baed6037afbee3230e45fa7036c6547e86ece6cfd908f2b25c', '6e3bea06d30992e0967586d97dddb49fd9e6245fefdcaea39fc05cf63ee6e08f', 'cb2a8a4d4324a56c260482d1088b06294da83dfc0b490ded5f7913f1bd6a4a00', '2026-12-24 18:43:05.560516+00', '01539b20640fa93b6e870632ebf1726522c3329a5346264933558ad900c04a61', 3, '534887e7fbcc558604399565fe708af028b3f1595054673e5db7bac8df59054d', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2026-12-24 18:43:05.621783+00', '2026-12-24 18:43:05.784164+00', '2', '\x49740fdf0d4bd6e32a0e4a3027a0ff383efdee73cf839637faa7169167dea130ed8b585f2b65539caa5f9d3bda4a0b5cdc649b24d4ccdead2e75d52303601e2284ef68fff5c38f394c1d738fd04fe7a1c03c7a3f49da46a92def6b708eca713b3b58530654f3128c85e3df60e59312c7c76114391250c5838ba43f0b04a1329334136185e9f76a64fed7f5d9f38c33907edc40542715d2a69741d4f06ed5aa220225a3e578a751d421e463181105f499f0cb609d60754cc7fdfad2ee879063c2cbfbff6512d0b28b62831dac7565d2ce3d2fb81f7b2ff7b8b2bb37af4e4f17d81165c608957267dd15cb5f86f795de21303a7451c970b9e8ba8b34d6270da7e0987de517f147c5340121f92cd0f1c09a026e6357381f15f6ebf7d65b', NULL, false);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('b86a743f-c709-4fce-9af5-7f5098698fd5', 6, '0708fc5d-aa26-4ea6-94a1-78164efab266', 'PUBLISHED', '2026-12-24 18:43:04.018745+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xd8b29d3ff844fe8c52c3f80188b44c2598b29daed701bd147a378944a04feec74a70b3581bcd5fc464eb907df9f0adab93da886bba2441b1f7c667f215e0fb1017483e2d5bd05aae8f759d138dd3f253e696a52d877fcedb6e21e9370d73ac5240eee07a5d2b870db130fb61f658cf7836167a41c993baf792e7a46cc3bb960c05844eeba24f13917d9d2924045155b5f57e5bdf27209810953485438be8b1222a9679b840a098172be6dbc0fa021558fbce24962a3e44db1420d8e33c78182775445355c156fc14b806bf4bd65dbdf243c61e843bb923e79f5915f71eca659e0194ff8f2660a065790e2784e8643526c67b8fa0536e33e9a6ef582e6aeb370fd0d5a267bc56851e075f9dba9b99e01e4977c42250f540c0c04349af', '6e79b7f61ccc1ea2c66d1ab17bbf4e12d8569ee596ddc1fff7b55b50c95e710b', 'cca9bc2631d375efc4cabfc1589a139e4e5998d8a7c4a447e4b1387a6f3654d3', '2026-12-24 18:43:04.229737+00', 'fd1013b43e09c0c9661edf817367dbbbb8ead5b4eebb63b51df4a6769cca8b21', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2026-12-24 18:43:04.317423+00', '2026-12-24 18:43:04.500192+00', '2', '\x4ebedc6bbe700069e51a8ce9c12688ae048c14362ce106ae04e91743c23413b2b0335fc509f80fd89e70177c23d70fd431130d5e77d33e84ae3cf417b4cae9f5321e0c86c774479737e5780bb26d8efe62c47be632401502391b2a3e6de9641c75a3b27feebe39bc9a2de2d48638fbf088e00501c6da0b49960726d50ee93c8153fb1d1cbf244a19e2f6797fc1f8684e46973992cd83ae08da33d2aca297123d8975ac09657bae5374545f4e67cc295cda06066edffca5efeb8a238ff0af2ac780d6d61c7b02796d2c61471951e3ba7ba282f4232b50eb9befcf3b200fdfb72bb44a8fa58a5a8e6e1d251acbc8d4243630cc9b60951ac5817387e20a90735ec03b476994b095ce3a809eb8e5e2056236e02c28cc4a4c4017fafe4bed', NULL, false);
INSERT INTO public.schedules VALUES ('1d499fab-14eb-4383-8c8b-7adf5037e3e9', '18a17fef-026a-4617-b641-785ebf3c4acf', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}', '2095-01-02 08:00:00+00');
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (1, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'faaf7afd-096c-4ada-9f90-2c180d960184', 'quay', '{"id":"quay","position":{"lat":53.545,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (2, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'faaf7afd-096c-4ada-9f90-2c180d960184', 'depot', '{"id":"depot","position":{"lat":53.6,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (4, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '3d1795c7-78a0-406a-a2f1-b2f60310c921', 'crane', '{"id":"crane","position":{"lat":53.546,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (5, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '3d1795c7-78a0-406a-a2f1-b2f60310c921', 'tower', '{"id":"tower","position":{"lat":53.547,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (6, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '3d1795c7-78a0-406a-a2f1-b2f60310c921', 'pier', '{"id":"pier","position":{"lat":53.8,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (3, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', 'faaf7afd-096c-4ada-9f90-2c180d960184', 'retired', '{"id":"retired","position":{"lat":53.7,"lon":9.966},"rangeMeters":150}', NULL, 2, '2026-12-24 18:43:00.720923+00', NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (7, '0708fc5d-aa26-4ea6-94a1-78164efab266', 'faaf7afd-096c-4ada-9f90-2c180d960184', 'a', '{"id":"a","sender":{"x":0,"y":0},"receiver":{"x":50,"y":0}}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (8, '0708fc5d-aa26-4ea6-94a1-78164efab266', 'faaf7afd-096c-4ada-9f90-2c180d960184', 'c', '{"id":"c","sender":{"x":500,"y":0},"receiver":{"x":550,"y":0}}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (10, '0708fc5d-aa26-4ea6-94a1-78164efab266', '3d1795c7-78a0-406a-a2f1-b2f60310c921', 'd', NULL, '{"id":"d","sender":{"x":900,"y":0},"receiver":{"x":950,"y":0}}', 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (9, '0708fc5d-aa26-4ea6-94a1-78164efab266', '3d1795c7-78a0-406a-a2f1-b2f60310c921', 'b', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0}}', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}', 2, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (11, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', 'faaf7afd-096c-4ada-9f90-2c180d960184', 's0', '{"id":"s0","position":{"x":200,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (12, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', 'faaf7afd-096c-4ada-9f90-2c180d960184', 's1', '{"id":"s1","position":{"x":124.69796037174672,"y":156.36629649360597},"rangeMeters":100}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (13, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', 'faaf7afd-096c-4ada-9f90-2c180d960184', 's2', '{"id":"s2","position":{"x":-44.50418679126287,"y":194.98558243636472},"rangeMeters":100}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (14, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', 'faaf7afd-096c-4ada-9f90-2c180d960184', 's3', '{"id":"s3","position":{"x":-180.19377358048382,"y":86.77674782351164},"rangeMeters":100}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (15, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', 'faaf7afd-096c-4ada-9f90-2c180d960184', 's4', '{"id":"s4","position":{"x":-180.19377358048382,"y":-86.7767478235116},"rangeMeters":100}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (16, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', 'faaf7afd-096c-4ada-9f90-2c180d960184', 's5', '{"id":"s5","position":{"x":-44.50418679126292,"y":-194.98558243636472},"rangeMeters":100}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (17, 'e6b53c1f-1f57-4999-9b1b-cdc54554e506', 'faaf7afd-096c-4ada-9f90-2c180d960184', 's6', '{"id":"s6","position":{"x":124.69796037174667,"y":-156.36629649360597},"rangeMeters":100}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (18, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', 'faaf7afd-096c-4ada-9f90-2c180d960184', 'campus', '{"id":"campus","rangeMeters":150,"area":{"type":"MultiPoint","coordinates":[[9.966,48],[9.966,48.01]]}}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (19, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '3d1795c7-78a0-406a-a2f1-b2f60310c921', 'rival', '{"id":"rival","position":{"lat":48.001,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (21, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '3d1795c7-78a0-406a-a2f1-b2f60310c921', 'evicted', '{"id":"evicted","position":{"lat":48.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (20, '8cc5a0e9-b8b7-4d59-bcba-6618052ade6e', '3d1795c7-78a0-406a-a2f1-b2f60310c921', 'removed', '{"id":"removed","position":{"lat":48.1,"lon":9.966},"rangeMeters":150}', NULL, 2, '2026-12-24 18:43:05.533506+00', 'unlicensed');
INSERT INTO public.standing_bids VALUES (2, '\x0cb90574036821b789c9985985a9e971329393a974e70cd95ec422d85aecfdec4741ea3bc794645348df86b4d345e8e8df76a6a2862097c3c5448a9dc1c309840caee7f3025f49aec2bd63115cfbb2718a16544af071510a0a5eed990a6836e9e2c9dabbcdbe8e34a80c1fa01a6420958b34f5a29cb02b8a321ca5b4d8609d9c6c407cf5d398bdedd281937ba005860d31c8d8318a26d275dce0ae761cd63e5b31868d694b48b131fdeb7cd5597bd84d13364f689b79b6a1fe52d00219c2f7ab43a8e1831358dc5526d8ea8f56665a60bc18cb111a992e021e408313e20729be93b85896cc22c5ba1bacf8424a9165c99e4fc72b7a0431e5ffee57e915a934d73746e471c7e6b5a905d50eb40bce85bc2ce419d4ed0f0cff7a668c13', '2026-12-24 18:43:02.664824+00', false);
INSERT INTO public.timer_jobs VALUES ('close-round', 'ecf7478b-43fa-4947-aee8-337b8ad70de8/daa9a197-a69e-44fc-8e21-9e2574954d1a', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'eacb0dad-6ad8-409e-8a89-afe58bd62f5b/51bde3a9-cc24-4705-a01a-76b2764fdf2e', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '1f6d6836-f0a6-44ea-ac6c-2fd4be0cf6c2/477bafa5-0344-43aa-aeb7-bf7ff7bf797a', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-round', 'daa57135-b976-4ed7-bb7a-c48ffef90d55/edd68e3e-d936-4261-85e1-02ff35db15cd', NULL, '2092-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-scheduled-round', '18a17fef-026a-4617-b641-785ebf3c4acf/856806c2-e57a-4c06-9678-ccee1643a733', NULL, '2095-01-02 08:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '85bac98a-468a-4bff-b9d2-021745a041a6/10622376-9429-43a7-8bde-7365100ccb60', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'b86a743f-c709-4fce-9af5-7f5098698fd5/ee3ec4a7-11bc-45aa-b2fb-84c5c86c53f8', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '14b96285-78a0-42e1-89d1-333235360697/b8613d55-eec3-4c0a-8851-7ee9fc3faab0', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'baf62a0e-03ed-45c7-aea8-fbfc6502d991/0ded2966-6a4c-404c-b85e-fac7108060e8', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.zones OVERRIDING SYSTEM VALUE VALUES (1, '1d499fab-14eb-4383-8c8b-7adf5037e3e9', '{"type":"Feature","properties":{"name":"Radar","channels":[1],"radiusMeters":500},"geometry":{"type":"Point","coordinates":[9.966,53.6]}}', '2026-12-24 18:43:01.097603+00', NULL);
SELECT pg_catalog.setval('public.accounts_ordinal_seq', 5, true);
SELECT pg_catalog.setval('public.api_keys_ordinal_seq', 6, true);
SELECT pg_catalog.setval('public.audit_log_id_seq', 60, true);
SELECT pg_catalog.setval('public.awards_id_seq', 6, true);
SELECT pg_catalog.setval('public.event_positions', 46, true);
SELECT pg_catalog.setval('public.events_id_seq', 46, true);
SELECT pg_catalog.setval('public.markets_ordinal_seq', 4, true);
SELECT pg_catalog.setval('public.rounds_ordinal_seq', 8, true);
SELECT pg_catalog.setval('public.sites_id_seq', 21, true);
SELECT pg_catalog.setval('public.zones_id_seq', 1, true);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_oidc_subject_key UNIQUE (oidc_subject);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_ordinal_key UNIQUE (ordinal);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_ordinal_key UNIQUE (ordinal);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.awards
    ADD CONSTRAINT awards_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.awards
    ADD CONSTRAINT awards_round_id_site_id_key UNIQUE (round_id, site_id);
ALTER TABLE ONLY public.bids
    ADD CONSTRAINT bids_pkey PRIMARY KEY (round_id, site_id);
ALTER TABLE ONLY public.chances
    ADD CONSTRAINT chances_pkey PRIMARY KEY (round_id, site_id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_position_key UNIQUE ("position");
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.keyring
    ADD CONSTRAINT keyring_pkey PRIMARY KEY (single);
ALTER TABLE ONLY public.markets
    ADD CONSTRAINT markets_ordinal_key UNIQUE (ordinal);
ALTER TABLE ONLY public.markets
    ADD CONSTRAINT markets_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.remembered_answers
    ADD CONSTRAINT remembered_answers_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.round_documents
    ADD CONSTRAINT round_documents_pkey PRIMARY KEY (round_id, kind);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_ordinal_key UNIQUE (ordinal);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sat_out
    ADD CONSTRAINT sat_out_pkey PRIMARY KEY (round_id, site_id);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT schedules_id_key UNIQUE (id);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT schedules_pkey PRIMARY KEY (market_id);
ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.solver_jobs
    ADD CONSTRAINT solver_jobs_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.standing_bids
    ADD CONSTRAINT standing_bids_pkey PRIMARY KEY (site_id);
ALTER TABLE ONLY public.timer_jobs
    ADD CONSTRAINT timer_jobs_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.zones
    ADD CONSTRAINT zones_pkey PRIMARY KEY (id);
CREATE INDEX api_keys_account_id_idx ON public.api_keys USING btree (account_id);
CREATE INDEX audit_log_subject_id_idx ON public.audit_log USING btree (subject, id);
CREATE INDEX awards_round_id_id_idx ON public.awards USING btree (round_id, id);
CREATE INDEX events_market_id_position_idx ON public.events USING btree (market_id, "position");
CREATE INDEX events_round_id_idx ON public.events USING btree (round_id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX remembered_answers_expires_at_idx ON public.remembered_answers USING btree (expires_at);
CREATE INDEX rounds_market_id_lease_ends_at_idx ON public.rounds USING btree (market_id, lease_ends_at);
CREATE INDEX rounds_market_id_ordinal_idx ON public.rounds USING btree (market_id, ordinal);
CREATE INDEX rounds_market_id_state_idx ON public.rounds USING btree (market_id, state);
CREATE INDEX sites_market_id_id_idx ON public.sites USING btree (market_id, id);
CREATE UNIQUE INDEX sites_market_id_name_idx ON public.sites USING btree (market_id, name) WHERE (retired_at IS NULL);
CREATE INDEX sites_market_id_name_idx1 ON public.sites USING btree (market_id, name);
CREATE INDEX solver_jobs_execution_time_idx ON public.solver_jobs USING btree (execution_time);
CREATE INDEX timer_jobs_execution_time_idx ON public.timer_jobs USING btree (execution_time);
CREATE INDEX zones_market_id_id_idx ON public.zones USING btree (market_id, id);
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_log FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE CONSTRAINT TRIGGER place_at_commit AFTER INSERT ON public.events DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION public.place_event();
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.awards
    ADD CONSTRAINT awards_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.awards
    ADD CONSTRAINT awards_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.round_documents
    ADD CONSTRAINT round_documents_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_waiting_for_fkey FOREIGN KEY (waiting_for) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT schedules_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_broker_id_fkey FOREIGN KEY (broker_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.standing_bids
    ADD CONSTRAINT standing_bids_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id);
ALTER TABLE ONLY public.zones
    ADD CONSTRAINT zones_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
