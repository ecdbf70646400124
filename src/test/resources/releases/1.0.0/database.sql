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
    detail text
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
    returned_at timestamp with time zone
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
    accepted_at timestamp with time zone NOT NULL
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
    round_id uuid NOT NULL,
    market_id uuid NOT NULL,
    at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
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
    frequencies text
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
    retired_at timestamp with time zone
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
    written_at timestamp with time zone NOT NULL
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
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('7dc36911-95f3-40e6-a38c-ba80cdcb1525', 1, 'Regulator', 'REGULATOR', NULL, '2026-12-21 09:40:02.122234+00');
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('f7ead386-0286-40d7-a795-a3ea2a1f95bd', 2, 'Test account', 'BROKER', NULL, '2026-12-21 09:40:02.52579+00');
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('0816c8bd-987a-4791-8b5b-8bff4ca93330', 3, 'Test account', 'BROKER', NULL, '2026-12-21 09:40:02.640538+00');
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('517f8494-ca5e-4477-b28b-a0f4f5ea89bc', 4, 'Test account', 'OBSERVER', NULL, '2026-12-21 09:40:02.656181+00');
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('cd253965-b039-4de8-84dd-86ae5f024552', 1, '7dc36911-95f3-40e6-a38c-ba80cdcb1525', '\xee096b693b83937525a1cee50435e242a752a2992314eb2ceea015ae823c3539', true, '1970-01-01 00:00:00+00', '2026-12-21 09:40:02.16903+00', NULL);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('f7eb4de9-e8e3-4c76-910a-517ba41d1f69', 2, 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '\x94cf9e97309a26b43a7b09681f217c92a4b30ec04c0873c569788206e2637b31', false, '1970-01-01 00:00:00+00', '2026-12-21 09:40:02.530234+00', '2026-12-21 09:40:02.629079+00');
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('48347505-619a-49af-808d-0bafad289472', 3, 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '\x19853c0b62ff56232a68a7128f8fe33fcc2465ef8011722fd6988727dfbe9512', false, '1970-01-01 00:00:00+00', '2026-12-21 09:40:02.630336+00', NULL);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 4, '0816c8bd-987a-4791-8b5b-8bff4ca93330', '\x3829a302288a49b2f32ca77b46defd7a429b24f5bc0cb0ad1f2d393e1ed8963e', false, '1970-01-01 00:00:00+00', '2026-12-21 09:40:02.643982+00', NULL);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('969a6e43-cba7-4b33-9b74-18de00872fad', 5, '517f8494-ca5e-4477-b28b-a0f4f5ea89bc', '\x2b25557401fb7410d725be44b52c20d14bb7a7d7522eb0f5fb7fbadee27d409a', false, '1970-01-01 00:00:00+00', '2026-12-21 09:40:02.660033+00', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-21 09:40:02.165693+00', NULL, NULL, 'regulator-created', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'Regulator');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-21 09:40:02.17002+00', NULL, NULL, 'key-configured', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-21 09:40:02.529436+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'broker-created', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 'Test account');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (4, '2026-12-21 09:40:02.631191+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 'f7eb4de9-e8e3-4c76-910a-517ba41d1f69', 'key-rotated', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 'new key 48347505-619a-49af-808d-0bafad289472');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (5, '2026-12-21 09:40:02.643496+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'broker-created', '0816c8bd-987a-4791-8b5b-8bff4ca93330', 'Test account');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (6, '2026-12-21 09:40:02.659545+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'observer-created', '517f8494-ca5e-4477-b28b-a0f4f5ea89bc', 'Test account');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (7, '2026-12-21 09:40:02.703805+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'market-created', 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'Kept');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (8, '2026-12-21 09:40:02.788682+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '48347505-619a-49af-808d-0bafad289472', 'sites-registered', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '3 sites');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (9, '2026-12-21 09:40:02.815272+00', '0816c8bd-987a-4791-8b5b-8bff4ca93330', '0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 'sites-registered', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '3 sites');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (10, '2026-12-21 09:40:02.844354+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '48347505-619a-49af-808d-0bafad289472', 'site-retired', 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'site retired');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (11, '2026-12-21 09:40:02.91017+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'zones-added', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '1 zones');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (12, '2026-12-21 09:40:02.956819+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-open', '96420cb0-1cbd-4624-9060-c9b366804ff2', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (13, '2026-12-21 09:40:03.003182+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '48347505-619a-49af-808d-0bafad289472', 'bids-placed', '96420cb0-1cbd-4624-9060-c9b366804ff2', 'site quay');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (14, '2026-12-21 09:40:03.021075+00', '0816c8bd-987a-4791-8b5b-8bff4ca93330', '0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 'bids-placed', '96420cb0-1cbd-4624-9060-c9b366804ff2', '2 sites');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (15, '2026-12-21 09:40:03.075856+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-clearing', '96420cb0-1cbd-4624-9060-c9b366804ff2', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (16, '2026-12-21 09:40:03.213574+00', NULL, NULL, 'round-published', '96420cb0-1cbd-4624-9060-c9b366804ff2', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (17, '2026-12-21 09:40:03.242612+00', '0816c8bd-987a-4791-8b5b-8bff4ca93330', '0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 'lease-returned', '96420cb0-1cbd-4624-9060-c9b366804ff2', 'site pier');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (18, '2026-12-21 09:40:03.274397+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-open', 'd81b1e11-47f8-421a-9216-1581f3880523', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (19, '2026-12-21 09:40:03.295349+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-cancelled', 'd81b1e11-47f8-421a-9216-1581f3880523', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (20, '2026-12-21 09:40:03.31886+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '48347505-619a-49af-808d-0bafad289472', 'standing-bids-placed', 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'site depot');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (21, '2026-12-21 09:40:03.341953+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-open', 'b2955da4-c0ee-4338-ba7d-3cf22d13f4cb', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (22, '2026-12-21 09:40:03.361552+00', '0816c8bd-987a-4791-8b5b-8bff4ca93330', '0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 'bids-placed', 'b2955da4-c0ee-4338-ba7d-3cf22d13f4cb', 'site crane');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (23, '2026-12-21 09:40:03.379702+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-scheduled', '39325d55-ab7f-41f8-acc4-d11f6961feaf', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (24, '2026-12-21 09:40:03.403426+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'schedule-set', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (25, '2026-12-21 09:40:03.428534+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'market-created', '16bcb958-0c2a-42e8-898f-a1b15e567629', 'Kept');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (26, '2026-12-21 09:40:03.452623+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '48347505-619a-49af-808d-0bafad289472', 'sites-registered', '16bcb958-0c2a-42e8-898f-a1b15e567629', '2 sites');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (27, '2026-12-21 09:40:03.470824+00', '0816c8bd-987a-4791-8b5b-8bff4ca93330', '0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 'sites-registered', '16bcb958-0c2a-42e8-898f-a1b15e567629', 'site b');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (28, '2026-12-21 09:40:03.485003+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'market-changed', '16bcb958-0c2a-42e8-898f-a1b15e567629', '{"mechanism":{"type":"lavi-swamy","range":"paper"}}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (29, '2026-12-21 09:40:03.504544+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-open', 'd8326ced-844b-4dac-8fb3-cd002d7eefb8', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (30, '2026-12-21 09:40:03.523427+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '48347505-619a-49af-808d-0bafad289472', 'bids-placed', 'd8326ced-844b-4dac-8fb3-cd002d7eefb8', '2 sites');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (31, '2026-12-21 09:40:03.534601+00', '0816c8bd-987a-4791-8b5b-8bff4ca93330', '0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 'bids-placed', 'd8326ced-844b-4dac-8fb3-cd002d7eefb8', 'site b');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (32, '2026-12-21 09:40:03.555454+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-clearing', 'd8326ced-844b-4dac-8fb3-cd002d7eefb8', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (33, '2026-12-21 09:40:03.677037+00', NULL, NULL, 'round-published', 'd8326ced-844b-4dac-8fb3-cd002d7eefb8', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (34, '2026-12-21 09:40:03.701027+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'market-changed', '16bcb958-0c2a-42e8-898f-a1b15e567629', '{"mechanism":{"type":"lavi-swamy","range":"tight"}}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (35, '2026-12-21 09:40:03.725659+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-open', '62bac586-5742-4bac-8ed3-f6a833da2fec', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (36, '2026-12-21 09:40:03.745264+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '48347505-619a-49af-808d-0bafad289472', 'bids-placed', '62bac586-5742-4bac-8ed3-f6a833da2fec', '2 sites');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (37, '2026-12-21 09:40:03.754116+00', '0816c8bd-987a-4791-8b5b-8bff4ca93330', '0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 'bids-placed', '62bac586-5742-4bac-8ed3-f6a833da2fec', 'site b');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (38, '2026-12-21 09:40:03.792056+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-clearing', '62bac586-5742-4bac-8ed3-f6a833da2fec', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (39, '2026-12-21 09:40:03.863416+00', NULL, NULL, 'round-published', '62bac586-5742-4bac-8ed3-f6a833da2fec', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (40, '2026-12-21 09:40:03.880353+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'market-changed', '16bcb958-0c2a-42e8-898f-a1b15e567629', '{"requiresApproval":true}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (41, '2026-12-21 09:40:03.892607+00', '0816c8bd-987a-4791-8b5b-8bff4ca93330', '0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 'sites-registered', '16bcb958-0c2a-42e8-898f-a1b15e567629', 'site d');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (42, '2026-12-21 09:40:03.910959+00', '0816c8bd-987a-4791-8b5b-8bff4ca93330', '0cb98b96-1cf2-43e6-bd1f-a87b12c44550', 'site-changed', '16bcb958-0c2a-42e8-898f-a1b15e567629', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (43, '2026-12-21 09:40:03.923764+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'market-created', 'c68981bc-d302-4b84-a6da-34089cc54a8d', 'Kept');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (44, '2026-12-21 09:40:03.939164+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '48347505-619a-49af-808d-0bafad289472', 'sites-registered', 'c68981bc-d302-4b84-a6da-34089cc54a8d', '7 sites');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (45, '2026-12-21 09:40:03.957568+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-open', '19578f81-8a6f-4545-8753-a0728c3103b5', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (46, '2026-12-21 09:40:03.978184+00', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', '48347505-619a-49af-808d-0bafad289472', 'bids-placed', '19578f81-8a6f-4545-8753-a0728c3103b5', '7 sites');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (47, '2026-12-21 09:40:04.003513+00', '7dc36911-95f3-40e6-a38c-ba80cdcb1525', 'cd253965-b039-4de8-84dd-86ae5f024552', 'round-clearing', '19578f81-8a6f-4545-8753-a0728c3103b5', NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (48, '2026-12-21 09:40:04.054522+00', NULL, NULL, 'round-failed', '19578f81-8a6f-4545-8753-a0728c3103b5', 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (2, '96420cb0-1cbd-4624-9060-c9b366804ff2', 1, '{1,2}', NULL, '\x87857ddd4bd91be9c33d1a114ff670ed0f4048901418413ce8ae06f080c1c929dba6a37668b00d456c7431d3', NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (1, '96420cb0-1cbd-4624-9060-c9b366804ff2', 6, '{3}', NULL, '\xcbcff30034d053dec611de212c936abf6398b56b44e3b27519fbbebcc30c6c5ad52b59dfce324df8c5528ae6', '2026-12-21 09:40:03.242134+00');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (3, '62bac586-5742-4bac-8ed3-f6a833da2fec', 7, '{1}', '{17.503571514228597}', '\xef0bb909cb91b1ebd4271385e9e83e2be64d23994ad205196556e5ca6b853d38b0d4cb8fedf6d41d1fc5ed23', NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (4, '62bac586-5742-4bac-8ed3-f6a833da2fec', 8, '{1,2}', '{17.483714543586807,17.463950151760656}', '\xce059bdd1e9da794a7e0696a5d596e3cd70d198479f2f44dbe192bcb83df29a7906f5bc2b73338e89dbc13fd', NULL);
INSERT INTO public.bids VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 1, '\x19133f55022459104363b1fff16c97200bdbc8a43c95c2370202695a9089581b', '\x58148dbdd0098cf6991deea7bc975f205410ccb09372608cb091a060739daef24244a75f115f1ebf154ca204aeaebf42521c7e86ed8734e262a6a31e203f7aff49f23c35d047fdc573c98ba5c91cb91debf3f41150deb56376630546e951bd37de63a4709e8b72f61461f90704fe3927e90c47835334cc23e05c947b1b8d6619aa3d928ff9e41ee2744187a13597c4db47ace65e604937ccad8050583bfe9841f25a463008761472f553badf2fcb12f2aaf9515eed8b4054f7acce90c436cacf448edee7771070b57e5fe62ab23d9661946a78a223baff9c8092617be389aa5216e462dbd4e443f9730d0e6e5c8464076e8accfcd2883690b45a93546bd071f0b7704897c1911e368f968a195909fe1cc69091fb5d8fb7aeb7018be7', false, '2026-12-21 09:40:03.002261+00', '2026-12-21 09:40:03.002261+00');
INSERT INTO public.bids VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 4, '\xae64448c9662555d1c0fa0c43916f3867ef3a7700b69edfa622811e3a2b50f5f', '\xf175d749d0242314c5de1739d364a2070302ca90325eda83972329a059aa7421a722618045fe67b77986b31e1f705489c5724bd28a1d0f34b8a213becdbfb23ec2b31bc993c9f1a8c0fd998c7320e6883ef9986c39f25719c06de4f6103cef14cc6c8bdf5f26c53e5271a2edd8079d8622f7be03806020470c4edc8190c8c035471100ce1790ab414c2889b1a3f433266c236b434953303d4656137879bb0cce8db84dda2fe69ecb754a0dc8f90903d6dc7ab1368e8b20d672c42119064557aa049ae12f8680722f0872d974dfa7add2bf76d98bc547ba0db325cf87db9363e72d6522a66b43f33c78eada631017fd24e87d035945ae60c51e0e03d3860c96dd8c9f1ca13a3dcc84e1d2c1890f815254f037fa6df95226428990cc8b', false, '2026-12-21 09:40:03.020926+00', '2026-12-21 09:40:03.020926+00');
INSERT INTO public.bids VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 6, '\x31419785a90255f3745644d770459b0c3336b40c7ebf4c6864734c35061a5155', '\x225ae5d6cd5880912000e74b97f1d9b6a6bea9f3036b0d260828fee998f4265039e12bc60af14fe84d679e84b9db3b42704c8cfeaaab05e697723c83439fd95a9e4cca59f39941e79d83fbbca464523436326ec85ef0c0f2a3c4a3d8e122bfa7336a46a7f42b309bf1aa9a5af2b44be7568436d6256cc0dc64f7fede81cc85696196ab1ae622b6ec0475b96a484fd7c061746227ee7df0244b9e8f6fb24c34d8059f7a5c7e2be35155a694dcec5ca614cefebea6ad287b4f12eb30f81112c09b567f2f90c249a47c983c71e826b83e262d45f4710f28f3c5c77dc2231ed86fcc61e52921a4dcdaf4257b055b2615e88127d5a50709364f2581bca7d24102d9ecc21bfe1dcee4d6518f4f794e73049914e041075b3de9f55cde0def7d', false, '2026-12-21 09:40:03.020926+00', '2026-12-21 09:40:03.020926+00');
INSERT INTO public.bids VALUES ('b2955da4-c0ee-4338-ba7d-3cf22d13f4cb', 2, '\x34ecd677ea79aa25376433b3cdd3be1f02c3d453f5c377c0b950acec3d2142be', '\x197ade5a200290bfe3643e47a4354d24517d8c0d063f55e4a8f1abc75d6a6140e8bd4c930afa8dcf950f5a83dfaaccc4ce4aa4239c98fd8c9a8fb369219f2eb4ac26e21adb6e21c61e2d519c870b190f3daefd32cd01ac0b23b0170b178a9efa8561252d6b48695962f8124cfe24927bcffc170606b0a9d9c7f5abb378c5a0fd3caa8c6b8f2427cb749f10ecac09ac66c5c0d3fcd122e55e85ecbdd46305e0839437beee297170c8138cc214956f0973ce2aee2ca3f1a20006b23fe643849eb11a84ca1e61ee4d4ffdb22309dc6fa001bc9298eeb74429edff25ac2fbe15d87c44668d88d997eef50c7e67ce0aae5fa002b0ae6f5a5c7a4aad596452f498ab2c1e93488ca39aa6b7e4ef6f19a6b34335c404f63709f4bf2b0ffaa53f', true, '2026-12-21 09:40:03.316209+00', '2026-12-21 09:40:03.343343+00');
INSERT INTO public.bids VALUES ('b2955da4-c0ee-4338-ba7d-3cf22d13f4cb', 4, '\x16c019450060cbc18520de4b748cd88c8730b83cc975b9db0ed32597e7ef7f81', '\xaedadbed01351954cb93404f1b13bed47b6b71a3dadd7bb1385687d5d79dc37221698b3e4b709e4f624147d1f8b02e49dcaa2989a6afaeefec1f17ff678c6b0fc1fad3b95e5eea673791f0232420f912ecb16f50642d3343d7bb4523a949a2319612f960c57bd305866962ede1bd0a44500e9b8e94baecbd1a79dbf6ce8aa02ec4164f647baf2db4718972c7fd6ad99588945a267673267606b009ca1d5ea0f8712d1d19466776a273ac53bfc01c013d86daacb1a742e28542fc7b49b26964975d1b59f447f2a00e859a63e82314701f63085d2010580f7b41f516d9d946c8a63c802c2ca20127a2711ef4a2c58a9d15106066770f96e0fa8d96fe1723b05c9496eb65c6491d1884bdd3dd904185571e5fe96ac8ebcd0e45ef368494', false, '2026-12-21 09:40:03.361403+00', '2026-12-21 09:40:03.361403+00');
INSERT INTO public.bids VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 7, '\xe477ad36757756391758166e0b4e00838c673df960361b0244c050885c49d716', '\xedb970a46eec99f7f1615c9699fa7cc291e71a033eb3f3fb046e3873fd548dcdd69ba5033e751e16d9ca71a3c3f900853da6fb24ca1104b385b659065a1131331c1b67cc0a14296e9d211679421a54dc3f2acf27a3d646776294db28a6142d8d6f227fb4dc92aeb0481b0adb42c41295c61e00ec3263ed147b7ff975e998842ba1eb2701b356d55f482de0b1046cbdf010455325d8ca6ad4de387db3d370ff2b885a4ee77ca46ed6db04bb80f9d68b5eb2386caed028b101288304ba3caca009d5339f9f86ce8d8137b90ea1cbfcbdc20589e4e34c124d4a72e6de6998053b8ebed85396cf4f2f52cdc24292ad6afd453f2e00da393b12eda99f81ca84154d66c8e84b0daf9d69c1f06d70adf6b4ea3d79b642cf6da4dbf99afae6de', false, '2026-12-21 09:40:03.523262+00', '2026-12-21 09:40:03.523262+00');
INSERT INTO public.bids VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 8, '\x2b9652df7cdf409e4678f598f5fe6b657df797a987b1cb02e73424a7e82de5e0', '\xb67083354e84e59ec7191983486241a2f2fcb04c90c8f0f4cc530da0ad5da5f78fa4ad42fde3d380e9b5070dd3b3980b5cb14f60f1930c5db019d68b8d4aa7eafe363cdba200eaac4714aa3a71fa7d91d39182866d9325d6254bceeb816510165d1aebad3e9c2e4d596d0e18970aa87d6f55d73763ab5d041833ee97ab00c3f041f5b03b50a74a8f403dd0bed473753c7e371c632d1c13bb83b233a9c2d742c50e75a36b249b7bd0f34ab8889bf9d14fc7ab25e9bbc8867da3cb76060a18985312094bc4a6292a73183f33678a47cb6d19c7d34234f011615c4c44f1969e4092f9e5394f14d2a40f734feacafe1d5a139a0e546da387ac0b167341f1abbc0d60174cc9e26f4dec764d8fc41a59c9bde07569662f82f8e8bb0560cdf1', false, '2026-12-21 09:40:03.523262+00', '2026-12-21 09:40:03.523262+00');
INSERT INTO public.bids VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 9, '\xe5ac5b99e36e8d04079b8f1a0b73a40846cf8203716b192aadf3c9525bf8184c', '\xcc77d92dabe6efa95787869b145248e8329e04cfb069a81a3a9a627026a86e7780c9629f4c3369da847dd6c05881185061c5f2b4b60dae3431c741690de5694fe0b646e011dc04bfacd2402aa1a1f734f60b8e36a6f063081fd7382c332d03818ed859db42441ce49ad328f33da498c14d02608adaaa0e307575d2f44300413ae9f6e0f4812d3d6a6a92ee214b746f839476d46c690211ae1ab719ce9cde8bc47c79bb61db4daa7f9bae89e60d6d2adb4b7d7fc4cf9ca5ab54dc4fab8ce5ed3a99bea0d3bdb77939bf171e5de80e4d9f1bf70af36328db761965b459845ad511b9197a87a666155c499603ed724eb07b3d7057bd63833ff884d58b97bc8bdc074afe2e3979941d9c8c1a1263b055809cef52243b28c443f05f35b990', false, '2026-12-21 09:40:03.534463+00', '2026-12-21 09:40:03.534463+00');
INSERT INTO public.bids VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 7, '\x0c3ff75f1afe508d2f5ce3f913fd201c9895bbfeec76ae44eef5341ad4060f47', '\x47989901e434d924f24599a4f3fb8b54026ff4fdb05c0afdda7c8de5fb3de7f8710d6cfd3329134bef51209b75ff0acb52a89fc8b1f972e4868b65b25931f09a3450dba9c9d57eb238d460e0b87201f0497ce352cfdccd973938adcc4ebc149cb69015b34d07138e411e797bbecb12c1621b4923cda5d77136604cdad53accf03ab219594dae3237a7962cdf40fd4e38609668b16e9b10502328693c6fd782f4fca13da1483c113c5bb2658c27abf6c41604a9212cd627e1a584f4f0837656a79d8d9afaa10196366d178059f916fc384bb5a86b4777265d4985911aedb8b7572c3e8122c0ba9ba6c57bc211e9442d1354f7c27ff6aee17049b16df3d053af132f1fa608d07599fe6c3bd74bbf37197745b513f351a1d97071b48ca9', false, '2026-12-21 09:40:03.745111+00', '2026-12-21 09:40:03.745111+00');
INSERT INTO public.bids VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 8, '\x86b47ecbd3f1e871cd84f8f4d3bf7d05b09d85400efcf703a97a8be09a76ec61', '\x92f8fb63b480e882330c49b9f34f6a49ecaad17fc6f27468189591e2cc600904ca46de1b0cca5b0aa2e98ab83747b7ce4c1671888a5f8f541f7e8f7cd8e096650964299c7a12ee88e8f100313bda611b2cb7ce63e4cfe55c1ba45e54a6cb30af60cc98fbcdfc298e3bfc4c501eee6ed9bdac60e59296e6cafdd4f950157c874ce82038902bcc588d6880d698c49eeffdd54633a5873fc2b6717d1276e2acbf41e42d4963628008f0a8bb64578687cf4cb77d7429fe5982a3db02912e06275cad50434eb3f4a0a2f7bd1056d7d38cca7aa4dc5a7a4ea7de5458cd76ff4be1b3440d1895eb82ac14fd664388fd146cfd11f9f63c1a35dfda60b3587b7b6cf1dd2ab2275711a335ee1889a0c3b0f1e6f18cb0c22a86ea507bead6e3aea8', false, '2026-12-21 09:40:03.745111+00', '2026-12-21 09:40:03.745111+00');
INSERT INTO public.bids VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 9, '\xc7d5f5102be2e87520f1b4e8455549169e540509a74cd3bde85152fc6c5c177d', '\xed1583c32ac2721c96b80c8d1d659af2603e9e0371e9bb8b4569707a867e0f8f9f6c44f3d625d9a7cd4a2fd3a6bab9330053498c138d30ae7fac02ec50bc126a93bd4b600c994dca9a9af5628b519d7ae6f7ba9b986b44857a2df56a63c3f42c7afeea984d628a9e17f78788ad07d6d1c07ac542bcc73d53833c4e2a3a84319b6e35e0720a79847252648dda7491d0d888d665dbe21c87939e797a208843c351bc46f1e3fd6e1bbb8ebbf96bb897ab7a5b20538268f204934504cff5ee2f8994060e4b7412ebfca2825a41ce7b61741082224d5ffa428e6db82a9aec35a3f4d65dba125630f008006d01eabf5a6fd0663ab9f28384beeedc2ddbd7496efe13e81c9917a62c9c3153aef44ea800219807f8bee2b6a6367025bd1563d2', false, '2026-12-21 09:40:03.753979+00', '2026-12-21 09:40:03.753979+00');
INSERT INTO public.bids VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 11, '\x2010f27a853c2bc52b5349d4f9b6809e7fd6219b01b1cae8c2f81628e8ea2362', '\x57e2b8c7b054cbbabcee87bdf3653d0d4fc492a16b7128c7034f0f82725e943589b5269efde1ec33fc1ceee33f53e6fb2c51f2eb1eff54c1c02fe36e38896ff41e9a951d6c24f13f4374d66673083920d8dcf5ed40d33061aafb711081967cf0889d701c7cc64a8acfb0725aaaa76c924c80456492dbbdf66b7a63d4fbb2ff29602bb5536b46e059acb461ad8e390c445fd4f8ca98455fb38bb561d5251937da3fcf0e424b621d9b8fbb41159f78ea51b6ef35898b9f1cc95ec9c93d3dc813e40fb626641dba66364eca2d0774a152fe930dfa63c15beb607a2f341cf43693ce234090bcd158a76b4186c9cafd01b392ccda817ecfbdedc4a63e332e6bfe8a4a48b5ff76616bd25ee5db868dd3daca224c1f4a645b46d2dbd9013d56', false, '2026-12-21 09:40:03.977965+00', '2026-12-21 09:40:03.977965+00');
INSERT INTO public.bids VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 12, '\x49815dff9260b17b077e066b8e55c90e0b831003bc075c8292764566ec8c3e8f', '\xdb22f317746de1b9b5771f54cb04cd1c9559b525c46c07d242765eddbe4f3d77e8d52fca8d4b79a551bdf4cd6696751e14fdd2103b6fcf6a72409bae483b90e240c71fd5f53ee4d8b0826eacca75830a153e5ca74a988fedfe3e65aee90ab2a253403ce33f4344a516dcbd16220bbd63720a4f2db228b112e897f9d3dfafa8344babf72874f7579128df68ba837b8ee0f68c884db77e5400791abcbe7cd9ac195827653881669efd4f1ef73705228bbb5499d87729287a525fe0f89a60cdea2234a2d1b57403718dffb21fba5e2129d6d936790e85b69aa16ea78000f6600089a4a84225373fbc70c7b61703702c48f223cf4cc0e34ac9d4a23f25ee67c2aea259a01c69c032ea2ad241c86082a8f3f5d021ec749d3f31674c49c58d', false, '2026-12-21 09:40:03.977965+00', '2026-12-21 09:40:03.977965+00');
INSERT INTO public.bids VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 13, '\x6c28991aa2ff51edf57f02a26ea31af72f9d28913143e54e6cbe4a9986089ad3', '\x1d6af8965f581be339270d88128a96157f48bc999169fba0860c5ce4677bd62461a0436d2b5d9d79f4e7fded8e7ec85596471f94e0709d986ba2325576706052067959416c491c95609799ea77480de39035983bc769c7843471fe03760225f9daaf985ce0957008905be209aea2acb13ebc2a7631afa102c9312256bdffa93586d8796f9920dc57c328ca0eb07c695ce795b29d4bdda648bac058dc5bd6dcd13787a57c7bc8599c40af92d32943ea642b28b3be72d16a7d096eec7b3765350753033eff047bbf5e2d82e1b17714e6a1baf68166549d77363e4eed3c0f165e9d258745e859d82ddff2ed5e9aa94dcde132307abd59c06fda6c4a2bd2c943517b1ac57f28248be4327c9b57093dfbf74784192ad16b3b1dfbc958ada9', false, '2026-12-21 09:40:03.977965+00', '2026-12-21 09:40:03.977965+00');
INSERT INTO public.bids VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 14, '\x77ba621d9cd3a278058e2c3aaea28bdded95beeec07528e9566443449298f883', '\xc7163b324d6be41b2f5ba3a8e85a8eadb037c6208738d0f917f9d51ed0dc4c796eef3d7062c9434016bc83768533f93d1943661a9ebd552d337b9c36e141fb7e3f1102d0e36e0a50a9c8200f8fd5cfeddc248014d579382ab6d5c8de1a1fdfc18fe8db8c4c7df963572ef57bef5efb2dd4245d8b71186402e6b463a4f1fcfbf611022f7a663caf7fee96bb2d7ce30df832d9160097f3ef02b5c911ebb04724ef17f0e64a0869a29633e3c5e20a2ddbda65c75e355b62f1605de78e3a702bb00e5a0515ef4cf58615c8faa68bc52c5b24d273e08e8eb2faaabe119ebe781826d730bcad2699dd638ce168a8f5c486153fd5c0d1db2e7a358a143e945e431c1847517b48458dc5609f9b4bddaab0e1465a45fe403c19a1d586a7a26c55', false, '2026-12-21 09:40:03.977965+00', '2026-12-21 09:40:03.977965+00');
INSERT INTO public.bids VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 15, '\x5225239d595dec52f302e58407134d5dad0eaa741dc774cbb6c714f977cec78a', '\x1fcc7542491cd10f7f1a3d7dc61fc8e7cb7a2bc1fced2e7a58d429d8988cdc66cc5b0a86c379476aea2c04b3503c4d0c2e3290681f38553100331b98e24a8dc1cae42b5263e3c882365d6db9a2fd21bc424e5bc02bfb88a2b5a18eb341b452a77d6b2caa805f77cd6ad27b9c66f400cbc8820e1d86778a791c41994a974deb286c10daa0b2e3fea2c53f07cc77936aa025a7d2d70c1e3900fb6f75422bfa5451245c80e7f03d9e9c5148476f747366ae6fc967584f0918013b842686243b3881ba4b422509d06e1f0b086637e956edd38457a1e3a4250a25e2753dc65eff4696861de29738ecacce85cb7c06ab3e78d717a339b098316e10f3c63110235d776a91a1ad6bae1cb6391604b0408f5d5f5d254f7d3e176ce71d37b35650', false, '2026-12-21 09:40:03.977965+00', '2026-12-21 09:40:03.977965+00');
INSERT INTO public.bids VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 16, '\x1ca74b3bb8af2c3fda9044088def66ed809cdbe43f8b8fe210bbc76093082fd0', '\x5928790d535f335690b033e1d433c45bbaf3c1688b8a4cf7424af4a9e4dd3d99b1df4f06fbf8063f5a257b20627292c4fc406e9c8cc69416e342d8f26635a86969bbf3f38bfb370fbc3195dfb0b33967bb5f1ac4947e5b9110804e64ac5547e104de66e7c63fb9224ef9720f3be7d95f3e1a8d57c85b17f43779320ec244465ff71b6bdec47eda8ee9de9d96f39dfdfac7937fa7b853e087d544ec2eb3ce80a37ee123c3430278d5fcb3cecb1409dd0aac515a97ee91ca8a9c5bb67fcfc3480adcaec539b1512aef1c47efcf97a106dedd6e3ffd79d03d7f632d04ec4de10bad4615d35d0c888fafc6692b73c21b4a4d8eecd982a1a5e4194cef8f9b9717b835641bd9d1deccaf55f21c56c71418323c07726bdeb7130996c66ca0cb', false, '2026-12-21 09:40:03.977965+00', '2026-12-21 09:40:03.977965+00');
INSERT INTO public.bids VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 17, '\xa928e2893a562f38d238d444f3f804a5436d6341b8c3b7edbf0a5c6da24344a9', '\x13eec168c06f0fa359bf3169e753e967e9aa0791049a444aaea6f4f6b6224bc45d025b53e8370c4a6031f50e36fa168cd7c8a1e773eadda04353cf61cc754b41da1bf2f654823f059e712616838b065f4e4a2382915ce701a82cca8b2d9cf93f8129e9b21b0a6fc5c55bc55946c91295c1f0804166af8b0bef069653bf9213309f544fa2553e811fd55f23304d70e6163abae5bc2d8de310c83284e105d25284241e27095c2ef191b907dd5dc2d97294c1fdd32f2b8f5a7ef5d6d8a4976d0781e6a5440ec9fa204bb528dc2beb3b93742914160d3853646acfb2a709d3d8c5b596bdd4e38327934aac77c45cdadeacee5eabfd01d347deac2f01620382fd2755d35fdc8a997a725f3f823f8dc8159a993bca38d1a5854880c7119c61', false, '2026-12-21 09:40:03.977965+00', '2026-12-21 09:40:03.977965+00');
INSERT INTO public.chances VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 6, '\x00a3e725277252bfc48042b24d0ee92688309ef9966ccc139e9f9cc3a533f98f9c760a17595df165c3868787ac27021407aea3267666c44247726961d631586a80f6e325a1fab5872facd23c2cc1ff82a121765c125583da05e5d621f80bd3d3478f8a511ddf821fddd4fc1117d57dd0bd93ad83ae0052f222578e14eebc920d56d0b1ca5d6dda438bd379696bc5b829dc73c7b73553d90407a118f8af8016c36aefddb7713bd8e2b343b7b49655b1617715ea92f572564d016d88545fb9dc5c674cf40b49db536e4b86e74b7904c663f0001c77c163cbd2ae2333a76542d05c0ed1122aadd77e37d16bf17ffead2ee6e25557048f1f8eb1c75fe20ad908975b1409831892ec3d884e2e4d04d756e0d5ef1b7bbf66dee65b0a023d40');
INSERT INTO public.chances VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 4, '\xfff0e3dfa48e5957331b8f130ee47170bfedae52ca63f54f17e49b7005ed58fe65fe1cddaf636e6ef74e2a83721cae064d79843c8917defccb631fc721724a63a9887a5176c534fde48b5276b2cd132defd8b60a909e85c27ddc1a8b58a392dada44241539d318c2a0661721e3004a975b8246b50b9940c5729711eac30f1d0814119d9e7f12cd8eecd1b46e14718eedad6000433a07ebc565891a35581db635a2a7ba95c4f304410831b48cdf49ad7b5fdcab3c7bb8aaef175ac16869f38c37c8ef021faada06625efabc91c39965312298b1637210a45a2cc6b00432c71195f0479e368acf9531af19f946493f31663067135cca72223a8da187d67b3c585682628bf7ce9cdd0467cb12bca737d0ac914e5d85485245b5e874f2d6');
INSERT INTO public.chances VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 1, '\xf83885ea20b03190ee339f26f5198e37631edadd275b2282d4c3d57614cbe05153f36e6621271e3818d3760279da7c5478c684d0b6c2915b7716b9b57471852064609dcc5e2110ffabd1921932d15ff3604e191870f511c55a5c608d86cb987ed2295d9f86f56735cf404ed0a483fbcba29809d10d4866c839cdcdc8e0cc2917a64c38bd96608d16f91dcf139ce0294130aaf92c6e539194c8c2ccf94a83bd5df4900547612befc54e96b921583d66f3715d9fbbb8d499ebcbd736f55fd18afd26053c6531aa42e7162ebb76752da68a956dc04986ee922f3403ac729e768c7f6732486d902b2cd9242c0bda1f85beeb68b86e5ced501596c7aac875197f4af8ab92cc4ca82836758448a22d03634dbb748dad7aad63015b669a3982');
INSERT INTO public.chances VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 7, '\xf525b3dcb7034ee811b612c714a5ee7433fd7b0d4fc5fdbc5bed074fe7e6ec3ac85e6bdcd24a3665979c2648edfe3cebe93d3915a309fcbb6c19f576fe229d25987416ad520cd141914206d7ebc308e563209b7f77b31fa2b1280cd40c7ef822e051ef0bd9d4326a4a7380e9a6bba2cfbbec85f95297eea29575067e3b68b6e6e4845b84049bb6307af69a221c8ba055f5af3c5e86472961e3538b61a06c56b776e95ed2b6e0d3aa00f2f8ca7340e29e624203c14f10ae40aa7e5928c5852f2d20ea0473eebdee4a7c6879bb806a4e925b27ef1e72b783779458f576be7223e16762addcb61108bcec1ed2ad425ffabe68f66c7484cfe63bb1ac8ab2ce66be6a1c257eb7531646ea6ced2fb375f2c889e6f1fab10871f34ce74c7f03');
INSERT INTO public.chances VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 9, '\xe0164185db5230017aa7c91b366354309289e9f1fc7c28df18eeb1ca2370289e506b56de12b36a255126c59529bf6fbafcd888515d1233152b69f30758245df1eb755bd05e2fe19d0eabee632ee7259ea0863e6dcd0c36d6eefcfa5ecc371d42fcd371ea4d628fdb5fa40be76bbb70c1c7fbe5b17ca1d881720f1a971493ed412f0cf249b503165dbadabd69a9a17e3be3ca3a5ac28c98126b8bcfcb5e9db31272d2e4bc87246909acedaa35dfba353a92a35906a54956a26cea4b8cd5470fa0fd0f77ec2d78707ce44f4c3c95aca3b153255a7cd7966ab263a7b665d27397a88d0a53e2b9a7f70ccf843140a581d4e8e433388b20bc4fde6dff5f7eba1142b78038239e6af25374104d872d638732f44a4b9c01266a136edaa25c4c');
INSERT INTO public.chances VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 8, '\x2751f6afa06080cb47da662e56e3a506cc18aa70d836f88f2fa969d46d5611b1ce739b9a12e6ee4bc2290521d39d43802c30bffbd4f5cfc6feb07ec0d5f1c08a5ccccb6d7b4ea0ba76a6c974c82fee7bce0650f7d910f20f2d7def9f64fc3c3b6a6434c8ef8a5eb7bfa7cb9d567a8af874b4275b22724e28bc5008cf45326ebc6fd4fdb0d9f38dfb3c1e295ed21ab10e06d353e096e82bca4621b33fa14ebb2ee5fdc68d822e8ac328c8314178eaa151191b4652c1a1092fb30a2cc8973e5219abe4df8275d91ec7cb571e9252cef5068867a187f8f62f4f48fccaeef7782ee8f07d3d3b2ed9ef0ab6f9632a8dc800cbaf5729d6b9280142f0e440dc7d17795eec871a50c01b12726c420d988c08ca83721a26853e0b6f61d76cf522');
INSERT INTO public.chances VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 7, '\xccca6508c180a1ffe1e8b9e1260977b41ce3e0fcca055de8c31ce2c767d01b44decda6d8402ce6fefe9564d3ce305e12f8b9291c38bffe54e19da5573c560ebc2571f34adc6a494c0bc0accd852b407692d8cd692a61816a435fcb8fc5be61b78920d9aecfc17ab6cda1926a4a60551b46cc9128a4cf7adc2fa4ef4e23001b1d4f0898c2b282709867e343dd08ecf5b1fbb4478a1c7c50a0abf1c52e2a0aa0636d72b5d5287c7bb06727314baa640242afcf04ee832bd097a12c5f82fb5879ad697d8e1be12b2e94d2148ecd0277d05e092de1e5684155ce0f9b077779b89035c52e79b2e6798dedf0dfa762f6c96f8c67794801e667b0d188fa61bcfab0970613185093ef1ed0c4d041920b8d7551b675ec3d9c2358e68069d389fe');
INSERT INTO public.chances VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 9, '\x0530acbd61c69f417d80601373d5a42dde7617592d6aae3b60e867d03caac83d48bb794833e969d098a97c947585cc4e6344e92b61527822567433ea8bade0f97b7c34ca694a802a1a9ce20124be63ecdf4199153872c4a1ca4287df31999d237e71900f5c4fc25c8a9c41841355af8e45bde888880f59fc80197e117d8e55f9b653431c0d5e841a2e25a119a5df1aca362d0e427a86a30f683d80a97095862e1587aa7d5c10c84286a704b22548d6ebbf79d02b22cb3f55dfd95d5677d0863352efc2c70b476b6f258179099142859086c4f27b79ecd1d54d2889e909be23951839d651c458dabdddd5d28329175d450e8f5340d8902e9ebe4ea85a573a03e962726ea778daf1b83af1e7699a532fe3cceeb9f83787c6a1ab8cec2c');
INSERT INTO public.chances VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 8, '\x2bb42614d7f9a767df86c643b3c0f84daecd8f78e1de0409c6173b21e1dabf39a428f95efc622b699859ad65a4b92166d6148c50ff68fedad13fffba2dd9ff949f5c13a32147fe154339784b35dfa071c243f090cc2090a54c8d165fc5d1d8136367ea07eabd44eb4807c4138f5ea6ca2c090416ca2eef69dabd3244b231e6b17e49badc6d49308a9120be41afbccc192105a6dbcfe494d8b14f4c8634909d3ccc5e07afed8287e5cdf97e0d90ca6494db6c65187c49485a2ffa6257ee7153a12fff03cd39e63cd839c479d0d6cbbfb4fce229bc646f3855b2aacd098fa34094214fb94d14df6bb62c27d7cb8f8d1ec8307b7facd326f8afafe0ce7cfc8da3573787534b23846b01bd84ec5f4ee06b39db8239c62a434ff383bad4c5');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (1, 1, 'OPENED', '96420cb0-1cbd-4624-9060-c9b366804ff2', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '2026-12-21 09:40:02.965418+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (2, 2, 'CLOSED', '96420cb0-1cbd-4624-9060-c9b366804ff2', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '2026-12-21 09:40:03.078094+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (3, 3, 'PUBLISHED', '96420cb0-1cbd-4624-9060-c9b366804ff2', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '2026-12-21 09:40:03.21629+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (4, 4, 'OPENED', 'd81b1e11-47f8-421a-9216-1581f3880523', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '2026-12-21 09:40:03.277565+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (5, 5, 'CANCELLED', 'd81b1e11-47f8-421a-9216-1581f3880523', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '2026-12-21 09:40:03.295771+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (6, 6, 'OPENED', 'b2955da4-c0ee-4338-ba7d-3cf22d13f4cb', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '2026-12-21 09:40:03.345644+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (7, 7, 'SCHEDULED', '39325d55-ab7f-41f8-acc4-d11f6961feaf', 'adc019d5-78cd-42cc-a246-9b340787ae3e', '2026-12-21 09:40:03.380249+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (8, 8, 'OPENED', 'd8326ced-844b-4dac-8fb3-cd002d7eefb8', '16bcb958-0c2a-42e8-898f-a1b15e567629', '2026-12-21 09:40:03.507713+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (9, 9, 'CLOSED', 'd8326ced-844b-4dac-8fb3-cd002d7eefb8', '16bcb958-0c2a-42e8-898f-a1b15e567629', '2026-12-21 09:40:03.557418+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (10, 10, 'PUBLISHED', 'd8326ced-844b-4dac-8fb3-cd002d7eefb8', '16bcb958-0c2a-42e8-898f-a1b15e567629', '2026-12-21 09:40:03.677345+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (11, 11, 'OPENED', '62bac586-5742-4bac-8ed3-f6a833da2fec', '16bcb958-0c2a-42e8-898f-a1b15e567629', '2026-12-21 09:40:03.728482+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (12, 12, 'CLOSED', '62bac586-5742-4bac-8ed3-f6a833da2fec', '16bcb958-0c2a-42e8-898f-a1b15e567629', '2026-12-21 09:40:03.79479+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (13, 13, 'PUBLISHED', '62bac586-5742-4bac-8ed3-f6a833da2fec', '16bcb958-0c2a-42e8-898f-a1b15e567629', '2026-12-21 09:40:03.863796+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (14, 14, 'OPENED', '19578f81-8a6f-4545-8753-a0728c3103b5', 'c68981bc-d302-4b84-a6da-34089cc54a8d', '2026-12-21 09:40:03.959207+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (15, 15, 'CLOSED', '19578f81-8a6f-4545-8753-a0728c3103b5', 'c68981bc-d302-4b84-a6da-34089cc54a8d', '2026-12-21 09:40:04.004866+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (16, 16, 'FAILED', '19578f81-8a6f-4545-8753-a0728c3103b5', 'c68981bc-d302-4b84-a6da-34089cc54a8d', '2026-12-21 09:40:04.055128+00');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'auctions', 'SQL', 'V1__auctions.sql', 806934113, 'postgres', '2026-12-21 09:39:58.197', 70, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'idempotency', 'SQL', 'V2__idempotency.sql', 781207280, 'postgres', '2026-12-21 09:39:58.30782', 5, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'reports', 'SQL', 'V3__reports.sql', -1294553217, 'postgres', '2026-12-21 09:39:58.323616', 10, true);
INSERT INTO public.keyring VALUES (true, '\xe74a962ff39d06561e04cdb21e72a3c14229fd2febde4269d8584741141f73b9ffa636b83cd6ca825c5aef039c43bdfd7e8aaa1006f7576256caf786');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('adc019d5-78cd-42cc-a246-9b340787ae3e', 1, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":10,"mechanism":{"type":"vcg"}}', false, '2026-12-21 09:40:02.690345+00', '{"bands":[{"channel":1,"lowHz":3550000000,"highHz":3560000000},{"channel":2,"lowHz":3560000000,"highHz":3570000000},{"channel":3,"lowHz":3600000000,"highHz":3610000000}]}');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('16bcb958-0c2a-42e8-898f-a1b15e567629', 2, 'Kept', '{"channels":[1,2],"interference":{"model":"sinr","pathLossExponent":3.5,"thresholdDb":10,"noiseDbm":-95,"lossAtOneMeterDb":40,"power":"control","maxPowerDbm":30},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"lavi-swamy","range":"tight"}}', true, '2026-12-21 09:40:03.424849+00', NULL);
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('c68981bc-d302-4b84-a6da-34089cc54a8d', 3, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"vcg"}}', false, '2026-12-21 09:40:03.920343+00', NULL);
INSERT INTO public.round_documents VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 'rules', '\x839edff1c0ead97d030cb489f1de08e9c692496e1a73e952acee014462c1f2ba301c9588a435c0fb504d9e67923c4d8e053c2da9b88471e8968d0c959fa68e382e89a84f107a0b6a244a185aee685eae603edcce0c09b951defc3ae53a886a9c9a450c4ea1b0edeccd9a6a4909cd95e2988ca803d0a590d73f2aa96406ab6afd37f0ba192a86e25549e66d30abc8ed14b8ff3c315725e5cb97');
INSERT INTO public.round_documents VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 'sites', '\xfc989f024ae427f67107f32ff704ed95a4471c9c93411d6c787e4e28b875aff2c79055eb727a1cbd5030a5c6680a58bfd85877e5d5ce0252527953955add3adb2697310191ebb64c3c996089a27a2711c41877604448687c6135c3fa638f0c0c301fb2471896ee6c7a5ec8a821b66f252eb84f4c007f1daa51dd2a8857b8ce46fde892137f495469b015cc3773793f0acec6f8cceff9df2a0a68f4bc1015e4079318de688c40f7f0abdf1fa84d3e7d9b3f558ad3e2cf5250');
INSERT INTO public.round_documents VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 'auction', '\x8b590367e732510a4c4a9d4eacb9129ab522cd37442708e7d615aa51dd577267840b24f8726c31f6d85b3d6922922cd385db8b1a31c9e76558e393c680ba8b3ae7735088112dac2b130a422b81d331e4df894523eba77c812b1b14f25f32a5df8583c4e57d00b33529d1fa3a4d9d82e1ba245bf691baf5ac0beb0d5438e1c992e27904bd70350ae4d51062f231b542c68b66990a48c663f6e8e5dc405009fd23586fb559126d9e99bcdeee79f672a61dbc287cb9061ea0f40e7fcea9a5a6ff02a150b6f23f1f238ec1d71192ba556e54efa4a663094781a1b711577c66e3fc3b4f7c700f3b6b1ccce324e474a0921dda54aed8b64f9cea74860d9c754e530e2fa849fa78727b0d3f2fae67d690be64cc0aacb8446ba3ec74689e0a6673130b810274173682632d345d9a3060ee2e928727a1e3d97e728eefad4b77d3320c07f31fbee6822b588c51470c3a3405d0400dd6b992e460a09591b0c4fc9be11b26474370a8b39af01528adf0823c7d9c803ad5eaae135f6635');
INSERT INTO public.round_documents VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 'outcome', '\xf244ac13d6a4e4599320fe920786b2c62b08defe0292ee062fca59c29d4ccafc9853d1de8910e3fea3b1a140e4bbfa713026740f66e6d1c8fc08aaa282b348ccdaa53d70ba5ebed31b8f2f579e224906d94f0dd87bc15551d9142683d1ee37598aa9d7e66f864a0cc9e3f706fda4f7f0d16dad6489f0de3e7c6dfb07b518b4cd37345dd7bf24884962573bc76d8bb442a26ed0c9c1f539ea2b72723e927530d4515d0c5520a1543a177891257a23e09af301fddeb955a5cf3f96c2e79e969ccf76b34f7046b9825f8926f3e984f6d0f9adc54d40d74cafc57a5ee71092a41481a5061d088289080e8b1a884ca219475dada678');
INSERT INTO public.round_documents VALUES ('d81b1e11-47f8-421a-9216-1581f3880523', 'rules', '\x2eb05784dbe12ee22b2f27b2d6e6a3586b42cc5efa6ece7e6ace496463921b7785722f76c2bac4887ea3df87f8ecb15f5d27c393fb87b5392ba0d76cfc28fd6c0bbf63e10d3fc9958e54bc18b86dae91d772d56fd36aa9b2464f95305666def5a210cb54d133d60ab807e9c7de1074914a393e575414bbe737b6ffcf92423f47faf96c01ca0538ba4b408988f0e29c91ab91c8e5a3d19b04d5');
INSERT INTO public.round_documents VALUES ('b2955da4-c0ee-4338-ba7d-3cf22d13f4cb', 'rules', '\x0b38d5d20a8cd7337662aabf1da8938945cbbea5fda3dad505258f3722fde5d71af84b847d7b2b270b97c34877d08c9eaa9cdca48868e48726bb6a3ef6aa05abd97015b9be14a0755e3e2353ba8375d7e0f377c6f68c60a4419e87a58ea47bacea4399da859a98a05100d206571c993b36f5bc7e6f717ca5c4c020274d152978ec11aaded62bbbd8db08ce20835c41dd73159d98abdd996aeb');
INSERT INTO public.round_documents VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 'rules', '\x6df5328a3eb8adc4ab1839173c1251d8fa84565bb5b797cdaf0f0e6253b2b69b364016ebd3efff03352aaed81f68daef4f4970893cadd4f854024cd6f73be97e85844ea4f3fb6b6dc157ad7aa788d469074a6f8fe3c55c35bd694ebd453c66f203a306a4babf872367919327d64eed18f1904174e3e0bdf53cae5b64f2b2fb8161e59df767567d5239f6e3f7869be96d60dced2ca4708b16328ba67c49e355953f2d0d02fd4f90aeace5217db537a97dcfde2a31f1cbdf811d48cc4f0c2394395d5b14f8e7443ded5da0fadb91bf91e998d3edf89f83bba60cbdeff51e2eda92ac4fcce781f5ebfcda8e4125c861ca1261');
INSERT INTO public.round_documents VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 'sites', '\x53ea57afd553c0f3cc86f0f3620a37850d1c9e3f900c4e232d09b9d9374049ed938c900669fd88ec08086d5a095e638fa810ce86de1fd7947e07b51234e49572fbaa48b3919a241cb75aa413a040d432c6b4f24c62e6e5df23feb6b339c94cb041e5f2d717d1b2b2bc170d64130054196877c6376670b46259d6271c9d77cdf21b3438');
INSERT INTO public.round_documents VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 'auction', '\x249e929b691f90264e6f2a3d985498e3e9d422f543e6403ca043f441eb00c53417071c9811e83dc840df5eb805d190fa27cc0522e6786b2a98b4b7407246cf7dbb60b3655248efe2249819375bced51eef26a4477ddf9e13081d4687a6d09df2a78bdac6e116ddb0c50f7c6b99aadd6b38226b4833a362c0597e68a4ea90946024c6fb30666e4a9e850a001167279d339978e11a8994d76c83dd4fff316c2e3ad61201f899c7229fdb085032c7e1e67254abae38e61e948aef32e47aa9eff2898f7aa80a405c4c7fe08af6c7096acb9925f40ff37188d259aceb43864eb6057ad15708c1f2b25e68bc647409bc5b2ff0bffd4b8213e551d5a53989ab1378c88343c2deadf925a7c847ffad9ad52dd7f635e3791390606119fec0899a430a51fef6d252b1589dc686f319bdcdb18eb7ded43c0d71b55ba4bce2b80d698b41f48f72c3cd37701455695c269eb570bcc5567cad8673873f3d3c13c9522588e9d99ff146d5848588e274c3430c8f50cdc74a9e4e9634a46210f2b62ffa5ee475e5b9d6850cde6efe3093358c22c0a111e4fc19aeb883f90ddfae751bfeb0d18320d6b92dcc12016da49c249ca49c4a727657c953b2');
INSERT INTO public.round_documents VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 'outcome', '\xe638464d4d98f5f135c924752bc101571d6885a6e6523b37c7df43399c20c6cc08d9573f61185dc0c804a9b5e8db1c61a19448c8be179b88a89aedbf14bf68af91bd2b2edae83793342f26220b67cb9f36c92df9915c82dcf5c0fe0e536316c1aaf231846cfe312a0dbf35e91c3037fede5625b967e09613df1d2e07eb0ca9916e25191350bf51549aadc0fd3464169f4f49da6116023f01c93e50faef557bc278e00bd9f13730561d18cff7e11d13137a41f12f84005ec4e75f4bb0fd079a9ff4ebddc1e25e00224fa93bab1a15e8ed75199eb43dcc5e1929d4e86e9a097d3b3940351df852e9d849248eeba50704b09baf84ed1d7422007f3f6306f153ec1d03a1d3d3f6620556800a33214526ceee22532db3950e1397b194dc3fff1cc5f6');
INSERT INTO public.round_documents VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 'rules', '\x7a628cdfeba8f737d0cc5051e1e604f1438f99f876aaf53f3171cc0f8f712ea8bd5165ad0d4d286bd97a99146ebc1a1a364368d01e2408abec662fd3be36a76c5bb030ae05db05e67395f53f7ed29f6900ec6acbcf9bfc87c5acf105e36f611f19c80a71ca4c7ea69ee01d88f3d6ed0f57687c7f585c015156b907e738352244ef2347d9ef1cb6faa4b655b68ea99401202df37114e2c4e43dbae2ae3a06315c566e63fd05c36dad57bd8810970fa980871ff22b19460761b09b412c62dda61b35a240462aab04f682bb6a4291c9ae2380be66e4847a7ad197d980d13371a751834dbc0404eb9887d0eb7a1ccf7ccae002');
INSERT INTO public.round_documents VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 'sites', '\xf130471070276dcaf522565dc47573725f76fa93fde11f33f637b9bf1e58d99dab491a0d7c6ea14d591d91b0d33847f0016e6c8cd5271b07579ef986c064dbb5cc9133807a674028141601632ae108ec4980df4bda90149f5231f8293615645a7df28f764197c71cc7395567668928dd1bdbb3d9d814f0e0f0198714bdfc56ff0682e9');
INSERT INTO public.round_documents VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 'auction', '\x4e830fce24591d2fc5b20401d7c266395f405a946b071ba31ab8e7f2a56fb736d3e48378d2b68b4550b8a3b6e7f630b1e83bf9681feca37721396ef90c88ab6def53f6da654d4ead964052eebcd62dfe4143587849cb8f61ed7c0fbed468777e08f5c95a6943c542d7553cd1becf29f1c34447830509030b1533ca5271ccab587f839439f279cefc397afecdedec88af714d9909cd51cb5f77b999f27eae89f38394479f228920ae1156f191b3f3a984b0cb32d2caa16a5c709e3297fef7eb7bb197ea19c05d94fb8932e6605a17a67987e90567eb00d36e607319b348ba4fea1d1504181cf7f938d21d992774415526548838f51daebad263bbd4f8b5e8ee9672812fd17bdfea45b82002156a20b24665b4a9b93558dae5e1aaa0108327351b2ddcfe2f3509145ed1301669a6c6ed705d1e73b455189912084902c76927a129057fdddd581ec4f595db9689956bae171aef6c5eb37da7206fa9f3c68bddc7dfc08e9f22bf04a9d19614e59088f21da373d06db4d6297ec5085a39692f62f7fe6fe90206d7d37015b47aeae412b3f0bb89a56588bfd6d37187457cb6055a2e142c07157e45a8853c2d1b5c139e671ccef1bc2f06f6384c');
INSERT INTO public.round_documents VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 'outcome', '\xb57496dfb53d836f1c906b1bfeac78eaf494421f0aec33ba13c368120719ca2b699ec5640412c6d838c0ac5dd2d890b11c21d262777507e3a4e9af05965099e41badd5b9a4bdf8f4461b9a9dc2caae6fc2207a286783b27fef429141db322fd14aaeb3c19d265c997a5929f821d496e32a58ae02d620a03bd712d846bcd4e440c267f6694e1764e0a4b175df808f14eee7235381a7e67629971a54aef7f702b2743699c416a984f3497fdb598fea156b91e713ba5dc9f936ace646013894f6a6dc47023dd83ca897aa416c84a21020963b3d908079c07e0e42126653424c6ef2e1b2710ee1fc5264478045b1808c560aecb4764d45913110e2d950e8c61037e73368971776436cd0596a43477d4fc6a6');
INSERT INTO public.round_documents VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 'rules', '\x5a4978c6b46ef9e14c8cc01c185c449cabfde938e8b6f9144675e26418a93d610bd166931db65cf802356aea52c3ffee95aa3d7e4581c53218198ac9208dae56d42625cc268e0e08893feb298b6b4adafde652a575ae3559b1aa775e19fae46d6a152c4f52afd49360fae21380530a9b153085b3998faa20dd245b0ee87203208218fe2308a31e6cfe6bce06badcea6996d2dfccd3ca8896');
INSERT INTO public.round_documents VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 'sites', '\xe40f83893e0319fb31a3d15989e3499bb492eb8efc38353eb8a42d2b662a97e8dd5766f927a629c2ee852de103de2588d4db228f57b2bc74c35dc44fe25c60b445244716e1f76108effad4aef837f9e961565941bf35b2ebae14c81791f9354ad017fef94cf2dd2f896cbe33751f9c56f3ba719c8f46bf615ff36e1e719695cf0802a2b30aa9af287bf3bcf8cfc1338e78a8db507ac6a54f1635513b163e4d7980942e59e0c62534da0d534443cf29aa50fc4ce8a94eb9b2f29ec9567c0efa47860b4e328d8fda81eb590a0a4cecb055390d76f826aa31abf0de5504029a9a2685beda53f9c3c3f030f3c8003e53c143');
INSERT INTO public.round_documents VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 'auction', '\xe099b463419f4c15540061d40202b572e91a7b996649fcf554d13fd64876f1bbbab01924edf25b57f3d287e6ebf398b73313cce00c4dfffa68d14ffb09acb5bab423f1c1a3f8e411e047d7bc7eb6801272028edcbd303e77d18981624ebeebdb8ca6bf607a78911fc33f2920831281897b35eeeddc4c6065f3aae2d1a18de321ad5f306b43a5acf168ea13b43d0dbf42bb85c5f7950b9056a8e49ae3aa141a0e60c88c39ca82c328019f1d072bca59b85bdebc03fa65fda5d9da55fa3eadb2b727b437a77e944c8129b56521c54f8f94d25af38d9f43e4ef21903c10598650e4f0caa4ea78a4af8503b002ede21667a23e30eab906982f25dbf6a6ad679371085bb2e3f10b83145dad0844abfba19f6dc448d5c36eea40d5153ceb01dd3d5937a85dc2e33363f80e39b0a1a61a00bbb8d508ade4f4fb0b966bf91209bfbbb90c5f126c79efdde6d527b4c1e12fbf9d0bb0ba1cc44701c460a4658009b3665e996d140187be40a607abe4b256712d2906ed2b0b08105fd56b0af6d66487c92df961421f767011f8e4d59c08edaec4ffbbeb0eab036e67a44d4bce587cac82adde4e364d562d82a290e10668bcb22fd9f980f10a0424f75c4c63b0462a53');
INSERT INTO public.round_documents VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 'tally', '\xffe6acc17b47a09c91571fd385b55471aaafa00cdc92230007b6f0d1bef8fa0a8ef8581fec07c7e8b89c0d9144e4f77732365973affb71e34ce3dda1fcda6cf3c9337346df60f7686487d1ac2bd1a0e0740600c9ceb8b8e35f134e63ad171a153dc27cc880a4956e5d8aa69fffd684422e79aaa45d1aa7767d1bde19d16d0870aac79411bc6cb61169fac72c1eea22ced84eb978d9b79d70e546bac25f65d32b6683eb3d885c41baa4788a5296b6686124a68ddfbc1f9d0863137c107d96700550dfa5aca7eed310a3e805d1b99fa64010afc26bae3cb2e69131b3cb3f36ec5515aa08ede1162e339f60da3ef03df5b2a6d9dd568d4801d7924ff85f57ca20a07645e2d365edfa66c40de05dde80e50ff3bd355e3792622cb3bd2e6c6aa457396d7fbe2f91f551c9aff6ef4447e7171f31ec6a2a2b63bbd471d24a72bf7d8a94cd10820a77363d0aab2f965f606dc3a2c6fe232254c0854bfe61e4a7');
INSERT INTO public.round_documents VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 'tally', '\x1d5f2a1dcf2c397c2b3d63cf42a732afabec179847b75702c5f29035b605eeaf0412d7f5ffb5f7c46c460c87e510a4a7255e81f98d946207e9c92cfb50a24ffa6902dba741e1a436ff81e1f05d7e098b67ec16162c043b2122e0822edfe8af6dc4445dcfdb33f0cc05aa2e316d79c3d20121503389fc6d61dc030a9a581c64321f4526b037e9ae334b1f833b605b3a2a115b751ef64ba5b99fa4dd4bef59856d0cad0ce8e2258f28961e0216389a6536b680fb50a6367e37e48c71cd15502b403af295b8c7950256c3685ae99132b8c8299907db824ca7115eeba14c0aebda63e2625d8d508c66074e75b7285162ca36fdc53590da9c4a72d21c6464384fb4dfa0574da9b33eb787d2d26e1bceac32eb403ec969484b92abda0358ae55e963');
INSERT INTO public.round_documents VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 'tally', '\x92ce5f4290d699069e6fa814458b308b84b4366adb81e7fccd2a523d3dd6e8e29ddeee86c9abf02a2680b3aae4a15e5009f6c325dde076302447d5dd4ce8366037f6f7a84590738c9e8b42d4320b26876a48e273c8881f4ec8d2aab704a94409d8bda032f1681c941593b39407dc5892b1b7306a6fa830953dc741bd7b97c619efaf3f637396decd58fcc28dee82a9161945737af9e0885b58b23db5c968780bb54c73d15d388c34ae193eecba1251c1e761c6b682d3b746f63668fcfebf8d449e7b16e9262a7bc8cf7e7b9f027990da45707755d64a14d20a7f1b13504ce0413d232938b3b42f03780c88614b55788fba45f4ec91853c53b394840649c123ec1447bc657e3d4767abbef09fc38e4076b675a41c0ffff1ef47a7dd3e4943c1b97fe670118e4e891ab6a2f80a5b4111616add4c043b20560377c756fdc9fe2a651223bdb6657b68c81b19c42964cf12ebfff22a4a5fd2b572001d82a4128aa95062dc');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('96420cb0-1cbd-4624-9060-c9b366804ff2', 1, 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'PUBLISHED', '2026-12-21 09:40:02.923787+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x1d52119561dcb05a139a16c2da36a3b812fa91ce507e106d21666705eb58ecbbc5672d1c96209cf0bd4353a6351c7a502e0c3c681daa3b8660c1bee2d4c7d918660a1441a574a53e7577608d68720ec5b823ece7e2ab150b2703567e7f8ce3e46a693563fcc416267d91b77fff401dc5a88f5c15eedd0df83edd8580e3032f9aed33ad1812fb92ea3c2c8a197b994e7b1ba22aa045245a0f95729cd8ccf715f0d6c49408346690b5f77969f506bab4eab7586ce8b47053156cb1d1f1d537c877d5e231b42c7fc8943cdc52266521c69a278700873d6289cf60a8067c32956734ce14ad6edbeb5f0daeea2c2d57ee68a207cd10cd9240d532ab1f303a24bbe9210fc591a19ae9fa1a1674c931439a5869d32902ac53cc1665ca85c2ea', '6afd74fb1a0235e411d7a9ef0853b72fb0c5816b68cfc7591811ce8141d1f8aa', '9c8aae25f800a809b036708f5773c9ce2e758a744f06c70be792af66a2f616f7', '2026-12-21 09:40:03.053313+00', '0245ed428034603080ea0c9cda432afb6bb667a60ede963a6cfbc53f474055a5', 3, '78c2db6f27176a34bfe99a6edec7f029ad2fd08fdb5cf55efea1fa86cd9f3b3a', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2026-12-21 09:40:03.119072+00', '2026-12-21 09:40:03.210556+00', '1', '\x8e54863e8966e365aeb7b5851589cc962a5b2617e440d65436693692e37fcc04490db714edcefc1c28a7fa7c33c7159e160f73aca0410c87b1aa91d6768e9871954855b0560ade1f795e838e3b1619261a6e616f7d86206674ef81c38bb96f497dc4a738ac603c5a1b97b748345182872ab4e770423e3f24895b2f2c0ee93eb72a79b22b00e7f38caf5f2b05282d4f5c942f2fa4cdb1ed169254ae141ce2bcd5f655e5a842a3d77b35d7b7174af71ee515847b861d38d9bf951506983c2ae82b3a774fec95c81d62e157333efd6162bf9f99a87c1e30f4c9c59f3c0b1f966b572d029bc06b3cca05c9f90657fc51848ac9c73c24ee365079dfadf12afda13a0a668ace566cb751e39e6087d139a911fdbf87ad2d6647b1e6b24fe347', NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('d81b1e11-47f8-421a-9216-1581f3880523', 2, 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'CANCELLED', '2026-12-21 09:40:03.251107+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x1b7a3362d28806fe3edb20b8cb889582f6100f9dd6e125b2018fbe8efbf1f69342498143ae9d5e2d6fdb892a3e46ab76a00c036e28f9d009cebb3bfa2564a35dbfc890f1aaba11770b5f2d52a7d2cd2562eaf81110ffee76f6937c48a9e597bb82855b6ae4fc3c3088aadd3920be7094b272a517b6716105bcd2022236ef622c572b0c781be0dcc3f129dd7cf7f0940661b9e1e914c6696fade7f0ebef950bbf2259f0f4791598330447d118ed3049c8c565f0f0a5e91af1bcbdbc766a1b02edd7cb3ae23578656d86165acd26a3a5a5059e757d479a7a22b615f65e912253b2a65a42d2a4ccda4242a4e495aa9adfb640064a76c86416cfa6b5d806fa38f227f7df87691dffaea9f66842c2c615cbcc007f11a56a19e68be2337244', '16a9d342a90e1cc427799d98c2b2cf2aa84dafad6f2c8428361890d5278a8855', '9c8aae25f800a809b036708f5773c9ce2e758a744f06c70be792af66a2f616f7', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('b2955da4-c0ee-4338-ba7d-3cf22d13f4cb', 3, 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'OPEN', '2026-12-21 09:40:03.328581+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x8cebb04f4d63a3c943addf222f15063f5282e4e353b5635b5c561ffd19be230e8f03a3d5b82b69130268cad5416825b5a9e7711256ed84a5851c079eabd782e7f9acd0a81919d89f584bdb9fbc511690c281e260fd262986b6ef34c81e75b4a63187f683a97db61a70eaac4f47bf86508c37fe9e30454cc1f288e1f03818f2abeaa39334fe67ed99cc55f4ae5bde83962458faf5679e8c7ba2cc76e8e2363255bf3137a5df5cf5bf359a0ab6a3c39f4752646b392ab6149a105dadcbb81174c88ff13ebd0cf5d5a99d4d1f5cae14fc92ab23f798ab6afbb93b21a7fe49d73c5e6db0131a798e6038dcac8eadfcc47477cb9f32f91763f3e16e24d529930fe990838af6dab35004a4d80775f6a23d24e43d624dc8bfd236772e8192f2', '2cdf09bc9bd89f5b8f42444d59fbeb003cb5d24b1c85758b64e316b956fdcaea', '9c8aae25f800a809b036708f5773c9ce2e758a744f06c70be792af66a2f616f7', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('39325d55-ab7f-41f8-acc4-d11f6961feaf', 4, 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'SCHEDULED', '2092-01-01 00:00:00+00', '2092-01-02 00:00:00+00', NULL, NULL, '\x46e5263f861c81ad53f01c1a042e1c3b3ab048ccc0d92bbe32e7b175e6bb1d7645f4bf74513e8a8ae5904ab99a3173b2850f6c2de61a1a557ebccadf117304d5eb5556405aabeddb01afb6b98c6eb57ecf1eab117cc1c4da2a4a94df9f469717213043d97f0fd6fdc281b8e1da91cb4ba3dd50bbdd2e713afc6919d787a7b0ab7a3812deee03efd240701cee6fff4afe4b7a035f6ae785d327403d39c8b565f78cf9d5323c95e23ee420a89c878cb750e0b185d839059d3d4092b1a9649b956079ed8dfb195a9007fd20448e565bb36a93359c80b89117707ba8492b071ce6153a0939d1a51e97124778f1c004deacdaf73fec7e3de6894f62ca3cc84d90d0494244527e986874056f4a792c153287aa11d6b611a863f838fbe7451e', '1970bd6eee3a0d6aea90ff85c22bcd202ddcbe9d475d5d6d65754220143f5db2', NULL, NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('d8326ced-844b-4dac-8fb3-cd002d7eefb8', 5, '16bcb958-0c2a-42e8-898f-a1b15e567629', 'PUBLISHED', '2026-12-21 09:40:03.495667+00', '2090-01-01 00:00:00+00', NULL, NULL, '\xd5cf221c2040a4978f1c109ece1f222d13ba29168aa0278375c7bc3efaf37edf1842124d49992c0e5bdf5cd2cb4e6f12eb734ee96a4a9c518d6875863443035e357db3b50a2a1a2fec3bbf8060b3f6f8f69e1ad74c072fb2966d35ea45b807c5e7a1619d3f4fbb0837877e4244c2f6c4545aaedee0f6611ba3af49aa67aa5c0e16302c9b1aaf37b2de6a711b774be385732fbe1744b97370608f50676a72154c16c7511828fd6142a644f9ea24cadcf82135a617151748bb9e810cfcb02c507b3bf10552583ad289da4912b2658e75d12c836cc56a52e3d085fd900bfee6e9fc582d74aed4fec205ae808c8510f7526b2aa597c3caaf23c3378c910683aad5eeda926596a1b1a21910aee78ae9652084cd5353cf88f2e099e20e8957', 'b431c231c68956fb5f40bbe5916c1ae3b54b33bffaaabebaa877c40b5bdc2c8d', 'c7ad731283bacb6f74cec5869f05836b6474d29eb0851dd2a5733a5a3477eae3', '2026-12-21 09:40:03.547158+00', 'e565a427ef03ca1d4e6a2c838e54a9de906d2e59f427dc4efb277c4736cfd699', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2026-12-21 09:40:03.606132+00', '2026-12-21 09:40:03.673244+00', '1', '\x36c3f02dffd007c9c41377cf3fe01d6f495a0647ef333d212e205836614ca4a01d7f1eadd8581355b06ba279e6a4faae8fa0cfaac9db6e891de71b9d4aaadf6ea494ba70756b54174eac4d645c5258d4452ef3c007b2dbe93b2610ce659878027569768583df424d2292b6fd0e442e3762502212dc123b3ac71926554c155e8a6c6bc56e45f5f70c52c6326080410a60c755c4b345913ea0a274063b7c6374f3733664ab411cc18fe0bfa88d8e7fcb272c52729e833695b572c1c237c051284ce6665b9358a778b21cf8c73a200afbc5ce9f25032cf964b6bce79cc8fc03bf64e2e94419e556b94edfccd798e159ea1651f4cdb2b8f0815e575a0efe916580192d6cc402853617db8a0c1ae45d0b9ad81f2e018cd928e684bc2c9245', NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('19578f81-8a6f-4545-8753-a0728c3103b5', 7, 'c68981bc-d302-4b84-a6da-34089cc54a8d', 'FAILED', '2026-12-21 09:40:03.947062+00', '2090-01-01 00:00:00+00', NULL, NULL, '\x5e1b32eb7b05f97d727b3d88a78bf98c103d47774166c6e253495be2121c2ebe6b7d913c26a9932a193aa8397db84d9f17735a774d50ca5072593e9a7409eb23ef735a32b42b1f98681fb8ba6c284bac64fbebe66d7611a6df65da3dd0a30356f0a8a957b8714fea8300c8bd23ddb3b4553f8a6fbdfcdca1ce244023e8cab65c05e15fb2f189c03f03e29d347b7d0e3fe74b412638524a4883e874aa0fa12ff6dbe900dfefc381eca94a85de843c8d84625b08a514387b61dd899447c4ffd6a1089228e6f24c482f2fa0cceabf57be75f27909e2007161f7d242e4cb463c1b0c03b3d70cee8e96ea16e1c521744891a7ad8ac11076c6da7afc1419dc2339694e41305563f10312fe5876cbf7d0b9b132770a9b46f1ff0fc4e380588f', '1bb05dcf29a14c562993953ed84a16f81d9bbc9a0e135639bccec1e808eb2533', '2f827e0b90a66a7f0f28931821a4b1aca82486f3acbeb2643b3dcb48529a15cf', '2026-12-21 09:40:03.997721+00', '84ad335803096efafbcb8c94a9bf092d8ae073a6e7cb94649aa71c83f1cf3fb8', 7, '010e80ecee1b4101b3e4446532a0b3d05afe2dc99c06299a90da0563f7357a42', 1, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":7}', '2026-12-21 09:40:04.017794+00', NULL, NULL, NULL, 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('62bac586-5742-4bac-8ed3-f6a833da2fec', 6, '16bcb958-0c2a-42e8-898f-a1b15e567629', 'PUBLISHED', '2026-12-21 09:40:03.713707+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xb83c13271f08564b05b370c082be11003c817de6ca96982840bac67d00624882543092c9b945a95a32b42fbc165acad9d83c9a91541c5ef7df802920e5eeb0ffd8e1e655bdd96d14acbaca66d243f0e9c53e43ce0a9dd51ac20fcda58dc49f552ea7793fd7e38517322cd30391477b50464ab14a0b637cbb58290c7cf418880733e479de1378f84d9b9523390005a8ee92c3fa97cb0e861851683f8ca0211e6e4399ffc00b410bd5459342c22cbd9c4dc1e2bc80645d4de3e1ecd5b3adc8592ed66d4f14fa8237fb13496dd82899d096dff85d45261c715373f59989efe77ca5eb6fdb3ef7ac0962f9243a151f66ba52d7a23e9f07a2da1c39e5570327678ce41185270023359207f1ad9315ab4cb8e7e75a208b7bc412cdc9229518', '5b5c4f45cdad52ed6eea8c1d56c7e335ec32711908ed6343336a3e406e5283cf', 'cca9bc2631d375efc4cabfc1589a139e4e5998d8a7c4a447e4b1387a6f3654d3', '2026-12-21 09:40:03.780385+00', '4c3150765e382a4af1f840f8ee78fddfa78168ee0d4567540e0c47736bc11f9b', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2026-12-21 09:40:03.813684+00', '2026-12-21 09:40:03.859098+00', '1', '\xab177de1edbc3a19e113f8bb11b6eff7f227fe03d73502185d1c97dddd3256777887bd73b0ac96d6f56b5b5deb40731aca2bfebe00bda9f57e982106c2898309b8bcb1dc8328e6ce4b1fc536431e2b2460df3a59afc3b1e2901c4630570c3e857ebf0371b1b596d6496c79c0adc94a48d5a6419abc980c40fd9b8bcacc6cfb03f69b49e92feddb4f4d0e1711f6224dc908348ce9a7d6b90458a150a3008cd3d2818973a935aa1003b10b9ec28f91afd3b229ec1466824e28a6a3c4117b256c182a4fa1d8fe61fe00cc2b43c9b71081d00a77e30718c969cef790aedbac6016efbdbbd683f2134fce478cae761a5c94a82f2c5f6c35bb7af7598261841c433a1d50e33576626df42ef70539f86057c9a9b1d8bbbdb01447b6f4d2c89c', NULL);
INSERT INTO public.schedules VALUES ('adc019d5-78cd-42cc-a246-9b340787ae3e', 'dc679477-af12-4636-a521-6e647257759f', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}', '2095-01-02 08:00:00+00');
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (1, 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 'quay', '{"id":"quay","position":{"lat":53.545,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (2, 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 'depot', '{"id":"depot","position":{"lat":53.6,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (4, 'adc019d5-78cd-42cc-a246-9b340787ae3e', '0816c8bd-987a-4791-8b5b-8bff4ca93330', 'crane', '{"id":"crane","position":{"lat":53.546,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (5, 'adc019d5-78cd-42cc-a246-9b340787ae3e', '0816c8bd-987a-4791-8b5b-8bff4ca93330', 'tower', '{"id":"tower","position":{"lat":53.547,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (6, 'adc019d5-78cd-42cc-a246-9b340787ae3e', '0816c8bd-987a-4791-8b5b-8bff4ca93330', 'pier', '{"id":"pier","position":{"lat":53.8,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (3, 'adc019d5-78cd-42cc-a246-9b340787ae3e', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 'retired', '{"id":"retired","position":{"lat":53.7,"lon":9.966},"rangeMeters":150}', NULL, 2, '2026-12-21 09:40:02.843491+00');
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (7, '16bcb958-0c2a-42e8-898f-a1b15e567629', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 'a', '{"id":"a","sender":{"x":0,"y":0},"receiver":{"x":50,"y":0}}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (8, '16bcb958-0c2a-42e8-898f-a1b15e567629', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 'c', '{"id":"c","sender":{"x":500,"y":0},"receiver":{"x":550,"y":0}}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (10, '16bcb958-0c2a-42e8-898f-a1b15e567629', '0816c8bd-987a-4791-8b5b-8bff4ca93330', 'd', NULL, '{"id":"d","sender":{"x":900,"y":0},"receiver":{"x":950,"y":0}}', 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (9, '16bcb958-0c2a-42e8-898f-a1b15e567629', '0816c8bd-987a-4791-8b5b-8bff4ca93330', 'b', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0}}', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}', 2, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (11, 'c68981bc-d302-4b84-a6da-34089cc54a8d', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 's0', '{"id":"s0","position":{"x":200,"y":0},"rangeMeters":100}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (12, 'c68981bc-d302-4b84-a6da-34089cc54a8d', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 's1', '{"id":"s1","position":{"x":124.69796037174672,"y":156.36629649360597},"rangeMeters":100}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (13, 'c68981bc-d302-4b84-a6da-34089cc54a8d', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 's2', '{"id":"s2","position":{"x":-44.50418679126287,"y":194.98558243636472},"rangeMeters":100}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (14, 'c68981bc-d302-4b84-a6da-34089cc54a8d', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 's3', '{"id":"s3","position":{"x":-180.19377358048382,"y":86.77674782351164},"rangeMeters":100}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (15, 'c68981bc-d302-4b84-a6da-34089cc54a8d', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 's4', '{"id":"s4","position":{"x":-180.19377358048382,"y":-86.7767478235116},"rangeMeters":100}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (16, 'c68981bc-d302-4b84-a6da-34089cc54a8d', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 's5', '{"id":"s5","position":{"x":-44.50418679126292,"y":-194.98558243636472},"rangeMeters":100}', NULL, 1, NULL);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (17, 'c68981bc-d302-4b84-a6da-34089cc54a8d', 'f7ead386-0286-40d7-a795-a3ea2a1f95bd', 's6', '{"id":"s6","position":{"x":124.69796037174667,"y":-156.36629649360597},"rangeMeters":100}', NULL, 1, NULL);
INSERT INTO public.standing_bids VALUES (2, '\x795f892542720a3fa3c5ca5e3abef33dd1c52e85c2a04735136f0a75c2b5f814146a91270ad7e51891b5a45556d85b3d47e648cf3fbe36e89375c3a550d9ccedf874537f245c1f1ec9935220d8715aadbfa5887e2212d76ad9764c571e18281899327007b4425006bed35e57e2c7f4a1830cf9f510d05dfb7c7f4c2d69d727d76764b7be4919677d4c30e01d0c91703dc7135e2a3cd92c9adbd1ad8307739878bb1acebd68d1c30658a340cb05582f5000ba43f21441708522443e175606dad18da517e135d11f09aff5b799b41cbb2a73a60862f5951f878dd25bf98a0e45d1017f58488c4aaf757b4f310889142c7552ce77354ffe6d8910a43f4bf2fcf2f25239ad605f2e9263c167f7961faf08dd97dd2b2b94f2b16cabd7e791', '2026-12-21 09:40:03.316209+00');
INSERT INTO public.timer_jobs VALUES ('close-round', '96420cb0-1cbd-4624-9060-c9b366804ff2/9866c775-3336-4b41-850e-478e7b90ce88', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'd81b1e11-47f8-421a-9216-1581f3880523/2007ba53-45cf-4deb-9854-a5bed06846c3', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'b2955da4-c0ee-4338-ba7d-3cf22d13f4cb/4a43fad9-4ff5-4045-a034-111b503c31cf', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-round', '39325d55-ab7f-41f8-acc4-d11f6961feaf/26fe2a0d-00a9-4fb6-a1c3-723ec159c8ab', NULL, '2092-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-scheduled-round', 'dc679477-af12-4636-a521-6e647257759f/e1739de8-5f08-470d-b009-4d6a0593da5d', NULL, '2095-01-02 08:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'd8326ced-844b-4dac-8fb3-cd002d7eefb8/a68c375a-2310-41c1-a509-31811dfd06ed', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '62bac586-5742-4bac-8ed3-f6a833da2fec/cae13960-e44a-4e26-94a4-745c9cb06cb2', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '19578f81-8a6f-4545-8753-a0728c3103b5/a0691d0b-70dc-4464-8e7c-0319217624bc', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.zones OVERRIDING SYSTEM VALUE VALUES (1, 'adc019d5-78cd-42cc-a246-9b340787ae3e', '{"type":"Feature","properties":{"name":"Radar","channels":[1],"radiusMeters":500},"geometry":{"type":"Point","coordinates":[9.966,53.6]}}', '2026-12-21 09:40:02.912313+00', NULL);
SELECT pg_catalog.setval('public.accounts_ordinal_seq', 4, true);
SELECT pg_catalog.setval('public.api_keys_ordinal_seq', 5, true);
SELECT pg_catalog.setval('public.audit_log_id_seq', 48, true);
SELECT pg_catalog.setval('public.awards_id_seq', 4, true);
SELECT pg_catalog.setval('public.event_positions', 16, true);
SELECT pg_catalog.setval('public.events_id_seq', 16, true);
SELECT pg_catalog.setval('public.markets_ordinal_seq', 3, true);
SELECT pg_catalog.setval('public.rounds_ordinal_seq', 7, true);
SELECT pg_catalog.setval('public.sites_id_seq', 17, true);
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
