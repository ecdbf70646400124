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
CREATE FUNCTION public.log_bid_changes(market uuid, about uuid, account uuid, api_key uuid, what text, details text[]) RETURNS void
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    AS $$
declare
    wanted integer := cardinality(details);
    granted integer := wanted;
    counts bid_log_counts;
begin
    update bid_log_counts set logged = logged + wanted
    where subject = about and broker_id = account and logged + wanted <= allowance;
    if not found then
        insert into bid_log_counts as kept (subject, broker_id) values (about, account)
        on conflict (subject, broker_id) do update set logged = kept.logged returning * into counts;
        -- The sites are counted only when the allowance runs out, and no more once it has been used up.
        if counts.allowance = 0 and wanted <= 1000 then
            counts.allowance := 1000;
        elsif counts.unlogged = 0 then
            select greatest(counts.logged, 1000 + 2 * count(*)) into counts.allowance from sites
            where market_id = market and broker_id = account and retired_at is null and definition is not null;
        end if;
        granted := least(wanted, counts.allowance - counts.logged);
        update bid_log_counts
        set logged = logged + granted, allowance = counts.allowance, unlogged = unlogged + wanted - granted
        where subject = about and broker_id = account;
    end if;
    insert into audit_log (account_id, key_id, action, subject, detail)
    select account, api_key, what, about, unnest(details[1:granted]);
end $$;
CREATE FUNCTION public.number_site_retirement() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    new.retired_step := nextval('market_steps');
    return new;
end $$;
CREATE FUNCTION public.number_zone_removal() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    new.removed_step := nextval('market_steps');
    return new;
end $$;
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
CREATE FUNCTION public.store_bids(market uuid, round uuid, site_ids bigint[], revisions integer[], hashes bytea[], sealed_bids bytea[], large_sizes integer[], account uuid, api_key uuid, log_details text[], OUT accepted timestamp with time zone, OUT site_changed boolean) RETURNS record
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    AS $$
declare
    generation integer := writing_generation(account, api_key);
    latest_replaced timestamptz;
begin
    perform take_turn(market, account);
    accepted := enter_round(round);
    select bool_or(seen.revision <> (select revision from sites where id = seen.id)),
        max((select accepted_at from bids where round_id = round and site_id = seen.id))
    into site_changed, latest_replaced
    from unnest(site_ids, revisions) as seen (id, revision);
    if accepted is null or site_changed then
        return;
    end if;
    accepted := greatest(accepted, latest_replaced + interval '1 microsecond');
    insert into bids (round_id, site_id, hash, sealed_bid, standing, key_generation, accepted_at, large_size, large_owner)
    select round, placed.site_id, placed.hash, placed.sealed_bid, false, generation, accepted,
        nullif(placed.size, 0), case when placed.size > 0 then account end
    from unnest(site_ids, hashes, sealed_bids, large_sizes) as placed (site_id, hash, sealed_bid, size)
    order by placed.site_id
    on conflict (round_id, site_id) do update
        set hash = excluded.hash, sealed_bid = excluded.sealed_bid, standing = false,
            key_generation = excluded.key_generation, accepted_at = excluded.accepted_at,
            large_size = excluded.large_size, large_owner = excluded.large_owner;
    perform log_bid_changes(market, round, account, api_key, 'bids-placed', log_details);
end $$;
CREATE FUNCTION public.take_turn(market uuid, broker uuid) RETURNS void
    LANGUAGE sql
    RETURN pg_advisory_xact_lock(hashtext((market)::text), hashtext((broker)::text));
CREATE FUNCTION public.writing_generation(account uuid, api_key uuid) RETURNS integer
    LANGUAGE plpgsql STABLE
    AS $$
begin
    if api_key is null then
        return (select coalesce(max(generation), 0) from api_keys where account_id = account);
    end if;
    return (select generation from api_keys where id = api_key);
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
    legal_name text,
    address text,
    contact_email text,
    registration_number text,
    group_name text,
    CONSTRAINT accounts_role_check CHECK ((role = ANY (ARRAY['REGULATOR'::text, 'BROKER'::text, 'OBSERVER'::text, 'AUDITOR'::text])))
);
ALTER TABLE public.accounts ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.accounts_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.allowance_use (
    allowance text NOT NULL,
    account_id uuid NOT NULL,
    used double precision NOT NULL,
    counted_at timestamp with time zone NOT NULL
);
CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    ordinal bigint NOT NULL,
    account_id uuid NOT NULL,
    hash bytea NOT NULL,
    configured boolean NOT NULL,
    reads_bids_from timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    generation integer DEFAULT 0 NOT NULL,
    revoked boolean DEFAULT false NOT NULL
);
ALTER TABLE public.api_keys ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.api_keys_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.asked_variations (
    site_id bigint NOT NULL,
    hash text NOT NULL
);
CREATE TABLE public.audit_log (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    account_id uuid,
    key_id uuid,
    action text NOT NULL,
    subject uuid NOT NULL,
    detail text,
    sealable boolean DEFAULT true NOT NULL,
    sites text[]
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
    sealed_money bytea NOT NULL
);
ALTER TABLE public.awards ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.awards_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.bid_log_counts (
    subject uuid NOT NULL,
    broker_id uuid NOT NULL,
    logged bigint DEFAULT 0 NOT NULL,
    allowance bigint DEFAULT 0 NOT NULL,
    unlogged bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.bid_shares (
    round_id uuid NOT NULL,
    broker_id uuid NOT NULL,
    share bigint NOT NULL,
    left_out integer NOT NULL
);
CREATE TABLE public.bid_totals (
    round_id uuid NOT NULL,
    broker_id uuid NOT NULL,
    sealed_total bytea NOT NULL,
    oldest_generation integer NOT NULL
);
CREATE TABLE public.bids (
    round_id uuid NOT NULL,
    site_id bigint NOT NULL,
    hash bytea NOT NULL,
    sealed_bid bytea,
    standing boolean NOT NULL,
    accepted_at timestamp with time zone NOT NULL,
    dropped_at timestamp with time zone,
    drop_cause text,
    drop_reason text,
    key_generation integer DEFAULT 0 NOT NULL,
    large_size integer,
    large_owner uuid
);
CREATE TABLE public.bills (
    id bigint NOT NULL,
    round_id uuid NOT NULL,
    account_id uuid NOT NULL,
    currency text NOT NULL,
    sealed_amounts bytea NOT NULL,
    settled boolean NOT NULL,
    term_starts_at timestamp with time zone,
    due_at timestamp with time zone,
    next_step_at timestamp with time zone
);
ALTER TABLE public.bills ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.bills_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.chances (
    round_id uuid NOT NULL,
    site_id bigint NOT NULL,
    sealed_chance bytea NOT NULL
);
CREATE TABLE public.contour_bases (
    market_id uuid NOT NULL,
    hash text NOT NULL,
    content text NOT NULL,
    refusal text
);
CREATE TABLE public.contour_drafts (
    queue_id uuid NOT NULL,
    site_id bigint NOT NULL,
    revision integer NOT NULL,
    basis text NOT NULL,
    complete boolean NOT NULL,
    content text NOT NULL
);
CREATE TABLE public.contour_jobs (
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
CREATE TABLE public.contour_queues (
    id uuid NOT NULL,
    market_id uuid NOT NULL,
    broker_id uuid,
    earlier_basis text
);
CREATE TABLE public.credit_limits (
    account_id uuid NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL
);
CREATE TABLE public.earmarks (
    id bigint NOT NULL,
    round_id uuid NOT NULL,
    broker_id uuid NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL
);
ALTER TABLE public.earmarks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.earmarks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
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
    reason text,
    changed_sites text[],
    lease_id uuid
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
CREATE TABLE public.lease_changes (
    lease_id uuid NOT NULL,
    revision integer NOT NULL,
    at timestamp with time zone DEFAULT statement_timestamp() NOT NULL,
    kind text NOT NULL,
    site_id bigint NOT NULL,
    channels integer[] NOT NULL,
    note text
);
CREATE TABLE public.lease_contours (
    site_id bigint NOT NULL,
    source_id uuid NOT NULL,
    content text NOT NULL
);
CREATE TABLE public.lease_sizes (
    lease_id uuid NOT NULL,
    content text NOT NULL
);
CREATE TABLE public.leases (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    ordinal bigint DEFAULT nextval((pg_get_serial_sequence('awards'::text, 'id'::text))::regclass) NOT NULL,
    market_id uuid NOT NULL,
    round_id uuid,
    imported_at timestamp with time zone,
    first_site_id bigint NOT NULL,
    site_id bigint NOT NULL,
    channels integer[] NOT NULL,
    powers_dbm double precision[],
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    period_over boolean DEFAULT false NOT NULL,
    revision integer DEFAULT 1 NOT NULL,
    ended_at timestamp with time zone,
    end_cause text,
    end_reason text
);
ALTER TABLE ONLY public.leases ALTER COLUMN channels SET STATISTICS 0;
ALTER TABLE ONLY public.leases ALTER COLUMN powers_dbm SET STATISTICS 0;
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
    publication_signature text,
    opened_step bigint,
    closed_step bigint,
    last_entry_before_close bigint,
    period_over boolean DEFAULT false NOT NULL,
    bids_kept_until timestamp with time zone,
    bids_deleted_at timestamp with time zone,
    payment_terms text,
    CONSTRAINT rounds_state_check CHECK ((state = ANY (ARRAY['SCHEDULED'::text, 'OPEN'::text, 'CLEARING'::text, 'PUBLISHED'::text, 'FAILED'::text, 'CANCELLED'::text])))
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
    removal_reason text,
    retired_step bigint,
    last_change bigint,
    definition_basis text,
    definition_note text,
    proposal_basis text,
    proposal_note text,
    upload bigint,
    retiring_with bigint,
    refusal text,
    square integer
);
ALTER TABLE ONLY public.sites ALTER COLUMN definition SET STATISTICS 0;
CREATE VIEW public.lease_states AS
 SELECT leases.id,
    leases.ordinal,
    leases.market_id,
    leases.round_id,
    leases.imported_at,
    leases.first_site_id,
    leases.site_id,
    leases.channels,
    leases.powers_dbm,
    leases.starts_at,
    leases.ends_at,
    leases.period_over,
    leases.revision,
    leases.ended_at,
    leases.end_cause,
    leases.end_reason,
    ((leases.ended_at IS NULL) AND (leases.ends_at > statement_timestamp()) AND (NOT leases.period_over) AND (( SELECT rounds.period_over
           FROM public.rounds
          WHERE (rounds.id = leases.round_id)) IS NOT TRUE) AND ( SELECT (sites.retired_at IS NULL)
           FROM public.sites
          WHERE (sites.id = leases.site_id))) AS live
   FROM public.leases;
CREATE TABLE public.lease_transfers (
    id uuid NOT NULL,
    ordinal bigint NOT NULL,
    lease_id uuid NOT NULL,
    revision integer NOT NULL,
    market_id uuid NOT NULL,
    seller_id uuid NOT NULL,
    buyer_id uuid NOT NULL,
    site text NOT NULL,
    channels integer[] NOT NULL,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    offered_at timestamp with time zone DEFAULT statement_timestamp() NOT NULL,
    accepted_at timestamp with time zone,
    decided_at timestamp with time zone,
    new_site text,
    reason text
);
ALTER TABLE public.lease_transfers ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.lease_transfers_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.ledger_balances (
    account_id uuid NOT NULL,
    sealed_balances bytea
);
CREATE SEQUENCE public.ledger_entry_ids
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE public.ledger_entries (
    account_id uuid NOT NULL,
    id bigint DEFAULT nextval('public.ledger_entry_ids'::regclass) NOT NULL,
    at timestamp with time zone NOT NULL,
    kind text NOT NULL,
    currency text NOT NULL,
    sealed_money bytea NOT NULL,
    round_id uuid,
    site_id bigint,
    reference text,
    reason text
);
CREATE VIEW public.live_leases AS
 SELECT lease_states.id,
    lease_states.ordinal,
    lease_states.market_id,
    lease_states.round_id,
    lease_states.imported_at,
    lease_states.first_site_id,
    lease_states.site_id,
    lease_states.channels,
    lease_states.powers_dbm,
    lease_states.starts_at,
    lease_states.ends_at,
    lease_states.period_over,
    lease_states.revision,
    lease_states.ended_at,
    lease_states.end_cause,
    lease_states.end_reason,
    lease_states.live
   FROM public.lease_states
  WHERE lease_states.live;
CREATE SEQUENCE public.market_steps
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE public.lot_areas (
    id bigint NOT NULL,
    market_id uuid NOT NULL,
    lot text NOT NULL COLLATE pg_catalog."C",
    area text NOT NULL,
    square_meters bigint NOT NULL,
    added_step bigint DEFAULT nextval('public.market_steps'::regclass) NOT NULL,
    removed_step bigint
);
ALTER TABLE public.lot_areas ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.lot_areas_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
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
    archived_at timestamp with time zone,
    propagation text,
    contour_basis text,
    reserve_rates text,
    requires_credit boolean DEFAULT false NOT NULL,
    payment_term text,
    public_register text DEFAULT 'NONE'::text NOT NULL,
    CONSTRAINT markets_public_register_check CHECK ((public_register = ANY (ARRAY['NONE'::text, 'LEASES'::text, 'PRICES'::text])))
);
ALTER TABLE public.markets ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.markets_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.payment_warnings (
    id bigint NOT NULL,
    bill_id bigint NOT NULL,
    first_site_id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL
);
ALTER TABLE public.payment_warnings ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.payment_warnings_id_seq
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
CREATE TABLE public.restores (
    name text NOT NULL,
    last_event bigint NOT NULL,
    last_skipped bigint NOT NULL
);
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
CREATE SEQUENCE public.site_uploads
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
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
    scheduled_only boolean DEFAULT false NOT NULL,
    key_generation integer DEFAULT 0 NOT NULL,
    large_size integer,
    large_owner uuid
);
CREATE TABLE public.standing_earmarks (
    id bigint NOT NULL,
    market_id uuid NOT NULL,
    broker_id uuid NOT NULL,
    amount bigint NOT NULL
);
ALTER TABLE public.standing_earmarks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.standing_earmarks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.terrain_grids (
    market_id uuid NOT NULL,
    digest text NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.terrain_grids ALTER COLUMN content SET STORAGE EXTERNAL;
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
CREATE TABLE public.uncovered_bids (
    round_id uuid NOT NULL,
    broker_id uuid NOT NULL,
    key_generation integer NOT NULL,
    sites text[] NOT NULL,
    unfit integer NOT NULL,
    outdated integer NOT NULL
);
CREATE TABLE public.zones (
    id bigint NOT NULL,
    market_id uuid NOT NULL,
    feature text NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    removed_at timestamp with time zone,
    added_step bigint DEFAULT nextval('public.market_steps'::regclass) NOT NULL,
    removed_step bigint
);
ALTER TABLE public.zones ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.zones_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 1, 'Regulator', 'REGULATOR', NULL, '2027-01-02 11:15:15.212433+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 3, 'Test account', 'BROKER', NULL, '2027-01-02 11:15:15.6695+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('46d7a96c-487c-4b4f-8ae6-1b365b1d9c34', 5, 'Test account', 'OBSERVER', NULL, '2027-01-02 11:15:15.690054+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('6d810a19-b586-4e8e-9e32-04f0e7f63f4b', 6, 'Test account', 'AUDITOR', NULL, '2027-01-02 11:15:15.704372+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('902304b8-9874-4d29-a1ef-dfae811910e7', 7, 'Test account', 'BROKER', NULL, '2027-01-02 11:15:20.01189+00', '2027-01-02 11:15:20.034719+00', 'unpaid', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 2, 'Alder Mobile', 'BROKER', NULL, '2027-01-02 11:15:15.566381+00', NULL, NULL, 'Alder Mobile Ltd', '1 Quay Street', 'licences@example.org', 'HRB 1', 'Alder');
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('fd826ce5-e298-4837-9af1-2fde4a629754', 4, 'Test account', 'BROKER', NULL, '2027-01-02 11:15:15.679359+00', NULL, NULL, NULL, NULL, NULL, NULL, 'Alder');
INSERT INTO public.allowance_use VALUES ('storage', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 20150, '2027-01-02 11:15:23.401642+00');
INSERT INTO public.allowance_use VALUES ('storage', 'af836154-fc58-44c8-a943-9b4d6aa94210', 20530, '2027-01-02 11:15:23.401642+00');
INSERT INTO public.allowance_use VALUES ('storage', 'fd826ce5-e298-4837-9af1-2fde4a629754', 796, '2027-01-02 11:15:23.401642+00');
INSERT INTO public.allowance_use VALUES ('storage', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 44920, '2027-01-02 11:15:23.401642+00');
INSERT INTO public.allowance_use VALUES ('keys', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 0.8598069675925926, '2027-01-02 11:15:23.40342+00');
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('d9e02e5d-9701-48b4-a58d-f3962bd6b991', 1, '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', '\xa724c0863079f39acd62095b1185937638af81b724e1167877cfa82c6798b801', true, '1970-01-01 00:00:00+00', '2027-01-02 11:15:15.266735+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 3, '9ceb7ac2-941d-4512-953b-24c8c0a76427', '\x0180aa4a4e8211ff0229eac7faf59f3eb254409f1e7f14817a9350e54efb6c89', false, '1970-01-01 00:00:00+00', '2027-01-02 11:15:15.655976+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('c3073f7b-0e3f-47df-9d0c-bcb38972f71d', 2, '9ceb7ac2-941d-4512-953b-24c8c0a76427', '\x05e4bf5deef7236e5188f93427e80d5e029a16c50f123613df666859bd55e899', false, '1970-01-01 00:00:00+00', '2027-01-02 11:15:15.573254+00', '2027-01-02 11:15:15.64425+00', 0, true);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('b9d23081-ae7c-4329-9590-54981eef7739', 4, 'af836154-fc58-44c8-a943-9b4d6aa94210', '\x29551f700fff2e87ca44783cc2567040ffdf48183b9328ec48787a7ce05b3637', false, '1970-01-01 00:00:00+00', '2027-01-02 11:15:15.672724+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('c6a134dd-d435-4a85-aba0-02c3f5188d7c', 5, 'fd826ce5-e298-4837-9af1-2fde4a629754', '\xf450d9204a2fac283df5addb997ee445db33a8ae7b326f5c8bc2960f7f39f02a', false, '1970-01-01 00:00:00+00', '2027-01-02 11:15:15.682206+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('ec189e99-0751-45fe-a370-1b0b6324c159', 6, '46d7a96c-487c-4b4f-8ae6-1b365b1d9c34', '\x8d8fd92bbb0829ab36871438cd1386c07798b5b3f6c3d2155bca6324e78e02e1', false, '1970-01-01 00:00:00+00', '2027-01-02 11:15:15.695568+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('774687c6-1864-44a3-a16e-d8afd095a08f', 7, '6d810a19-b586-4e8e-9e32-04f0e7f63f4b', '\x6a27cdedd49dafd098a341401d5053ecbb03dfa04ef6df733f1aa763dbb13e8c', false, '1970-01-01 00:00:00+00', '2027-01-02 11:15:15.709648+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('bb283131-f53c-482a-864d-581ce8e11a27', 8, '902304b8-9874-4d29-a1ef-dfae811910e7', '\x408b5ea613199e21f5638b71ae6680bd676b57ad161474c5aa55d74eeb53a5de', false, '1970-01-01 00:00:00+00', '2027-01-02 11:15:20.016656+00', NULL, 0, false);
INSERT INTO public.asked_variations VALUES (35, '022adc7c300f540b28a25e40dd506f37e339a4102cbd322bb54025cdeedaa042');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (1, '2027-01-02 11:15:15.246879+00', NULL, NULL, 'regulator-created', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'Regulator', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (2, '2027-01-02 11:15:15.270768+00', NULL, NULL, 'key-configured', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (3, '2027-01-02 11:15:15.571413+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'broker-created', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (4, '2027-01-02 11:15:15.659353+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'c3073f7b-0e3f-47df-9d0c-bcb38972f71d', 'key-rotated', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'new key bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (5, '2027-01-02 11:15:15.67136+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'broker-created', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (6, '2027-01-02 11:15:15.681307+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'broker-created', 'fd826ce5-e298-4837-9af1-2fde4a629754', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (7, '2027-01-02 11:15:15.69274+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'observer-created', '46d7a96c-487c-4b4f-8ae6-1b365b1d9c34', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (8, '2027-01-02 11:15:15.707987+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'auditor-created', '6d810a19-b586-4e8e-9e32-04f0e7f63f4b', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (9, '2027-01-02 11:15:15.742352+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (10, '2027-01-02 11:15:15.804792+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (11, '2027-01-02 11:15:15.826888+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (12, '2027-01-02 11:15:15.853282+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '5e9ce596-3798-45cc-95e3-b739664e4387', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (13, '2027-01-02 11:15:15.89113+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', '5e9ce596-3798-45cc-95e3-b739664e4387', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (14, '2027-01-02 11:15:15.904064+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'sites-removed', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', 'site far of broker af836154-fc58-44c8-a943-9b4d6aa94210: unlicensed', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (15, '2027-01-02 11:15:15.943197+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', '5e9ce596-3798-45cc-95e3-b739664e4387', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (16, '2027-01-02 11:15:16.066503+00', NULL, NULL, 'round-published', '5e9ce596-3798-45cc-95e3-b739664e4387', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (17, '2027-01-02 11:15:16.225137+00', NULL, NULL, 'bids-expiring', '5e9ce596-3798-45cc-95e3-b739664e4387', 'kept until 2027-01-02T11:15:17.221657Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (18, '2027-01-02 11:15:16.237864+00', NULL, NULL, 'payment-due', '5e9ce596-3798-45cc-95e3-b739664e4387', 'broker af836154-fc58-44c8-a943-9b4d6aa94210, due at 2227-01-02T11:15:16.064869Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (19, '2027-01-02 11:15:17.306644+00', NULL, NULL, 'bids-deleted', '5e9ce596-3798-45cc-95e3-b739664e4387', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (20, '2027-01-02 11:15:17.335228+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', 'a5fe7321-aaea-444c-aa5d-0b53defaf545', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (21, '2027-01-02 11:15:18.352263+00', NULL, NULL, 'database-restored', '00000000-0000-0000-0000-000000000000', 'recorded', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (22, '2027-01-02 11:15:18.369365+00', NULL, NULL, 'round-cancelled', 'a5fe7321-aaea-444c-aa5d-0b53defaf545', 'The database was restored from a backup, and this round''s secret may have been revealed since.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (23, '2027-01-02 11:15:18.409064+00', NULL, NULL, 'payment-due', '5e9ce596-3798-45cc-95e3-b739664e4387', 'broker af836154-fc58-44c8-a943-9b4d6aa94210, due at 2227-01-02T11:15:18.375452Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (24, '2027-01-02 11:15:18.425199+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (25, '2027-01-02 11:15:18.465407+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (26, '2027-01-02 11:15:18.483869+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (27, '2027-01-02 11:15:18.498466+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'site-retired', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'site retired', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (28, '2027-01-02 11:15:18.561804+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'zones-added', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '1 zones', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (29, '2027-01-02 11:15:18.585439+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (30, '2027-01-02 11:15:18.603357+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bids-placed', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', 'site quay', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (31, '2027-01-02 11:15:18.614135+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (32, '2027-01-02 11:15:18.64068+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (33, '2027-01-02 11:15:18.741539+00', NULL, NULL, 'round-published', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (34, '2027-01-02 11:15:18.926021+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'lease-returned', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', 'site pier', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (35, '2027-01-02 11:15:18.94873+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '2a01eead-fbb6-4fe0-8ede-bf2510a772d1', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (36, '2027-01-02 11:15:18.970755+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-cancelled', '2a01eead-fbb6-4fe0-8ede-bf2510a772d1', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (37, '2027-01-02 11:15:19.00056+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'standing-bids-placed', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'site depot', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (38, '2027-01-02 11:15:19.016434+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', 'eb518c85-e703-4d92-b44b-7fc4daada9b4', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (39, '2027-01-02 11:15:19.045898+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', 'eb518c85-e703-4d92-b44b-7fc4daada9b4', 'site crane', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (40, '2027-01-02 11:15:19.058294+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-scheduled', '69ee2dae-f5f3-40b1-bde3-2f4de643a654', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (41, '2027-01-02 11:15:19.078016+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'schedule-set', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (42, '2027-01-02 11:15:19.098281+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (43, '2027-01-02 11:15:19.127367+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (44, '2027-01-02 11:15:19.140463+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (45, '2027-01-02 11:15:19.152272+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-changed', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '{"mechanism":{"type":"lavi-swamy","range":"paper"}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (46, '2027-01-02 11:15:19.170483+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '45abf12d-51f7-48aa-8cc0-96e0223c0959', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (47, '2027-01-02 11:15:19.185821+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bids-placed', '45abf12d-51f7-48aa-8cc0-96e0223c0959', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (48, '2027-01-02 11:15:19.194533+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', '45abf12d-51f7-48aa-8cc0-96e0223c0959', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (49, '2027-01-02 11:15:19.224222+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', '45abf12d-51f7-48aa-8cc0-96e0223c0959', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (50, '2027-01-02 11:15:19.310541+00', NULL, NULL, 'round-published', '45abf12d-51f7-48aa-8cc0-96e0223c0959', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (51, '2027-01-02 11:15:19.340677+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-changed', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '{"mechanism":{"type":"lavi-swamy","range":"tight"}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (52, '2027-01-02 11:15:19.35599+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (53, '2027-01-02 11:15:19.376832+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bids-placed', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (54, '2027-01-02 11:15:19.385985+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (55, '2027-01-02 11:15:19.401357+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (56, '2027-01-02 11:15:19.480701+00', NULL, NULL, 'round-published', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (57, '2027-01-02 11:15:19.501912+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-changed', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '{"requiresApproval":true}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (58, '2027-01-02 11:15:19.516099+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', 'site e', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (59, '2027-01-02 11:15:19.53743+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'site-changed', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '{"id":"c","sender":{"x":500,"y":0},"receiver":{"x":550,"y":0},"maxChannels":1}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (60, '2027-01-02 11:15:19.55625+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'sites-approved', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2 sites of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427', true, '{c,e}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (61, '2027-01-02 11:15:19.571228+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', 'site d', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (183, '2027-01-02 11:15:22.296177+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bids-placed', '94817675-7ce3-4652-8a73-388d728c556a', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (62, '2027-01-02 11:15:19.584774+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'site-changed', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (63, '2027-01-02 11:15:19.593893+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (64, '2027-01-02 11:15:19.611536+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '7 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (65, '2027-01-02 11:15:19.623091+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', 'ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (66, '2027-01-02 11:15:19.638072+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bids-placed', 'ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', '7 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (67, '2027-01-02 11:15:19.656172+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', 'ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (70, '2027-01-02 11:15:19.781463+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', 'f551ca11-02e7-474a-a1bd-1257df0deb37', 'site campus', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (71, '2027-01-02 11:15:19.799134+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', 'f551ca11-02e7-474a-a1bd-1257df0deb37', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (72, '2027-01-02 11:15:19.81356+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '72c625da-2b32-4b71-9e90-a3190364dfee', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (73, '2027-01-02 11:15:19.825158+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bids-placed', '72c625da-2b32-4b71-9e90-a3190364dfee', 'site campus', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (74, '2027-01-02 11:15:19.830442+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', '72c625da-2b32-4b71-9e90-a3190364dfee', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (75, '2027-01-02 11:15:19.835887+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'sites-removed', 'f551ca11-02e7-474a-a1bd-1257df0deb37', 'site removed of broker af836154-fc58-44c8-a943-9b4d6aa94210: unlicensed', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (76, '2027-01-02 11:15:19.861467+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', '72c625da-2b32-4b71-9e90-a3190364dfee', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (78, '2027-01-02 11:15:19.990063+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lease-removed', '72c625da-2b32-4b71-9e90-a3190364dfee', 'site evicted of broker af836154-fc58-44c8-a943-9b4d6aa94210: unused', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (79, '2027-01-02 11:15:19.999663+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-changed', 'f551ca11-02e7-474a-a1bd-1257df0deb37', '{"siteLimits":{"maxRangeMeters":100}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (80, '2027-01-02 11:15:20.015453+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'broker-created', '902304b8-9874-4d29-a1ef-dfae811910e7', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (81, '2027-01-02 11:15:20.035394+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'account-suspended', '902304b8-9874-4d29-a1ef-dfae811910e7', 'unpaid', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (82, '2027-01-02 11:15:20.046028+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', 'c30403e1-238a-47b1-baaa-b85e683051a7', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (83, '2027-01-02 11:15:20.062122+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', 'c30403e1-238a-47b1-baaa-b85e683051a7', '4 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (85, '2027-01-02 11:15:20.112343+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lease-imported', 'c30403e1-238a-47b1-baaa-b85e683051a7', 'site old of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427: the import brought 1 conflict', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (86, '2027-01-02 11:15:20.112343+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lease-imported', 'c30403e1-238a-47b1-baaa-b85e683051a7', '2 sites of broker af836154-fc58-44c8-a943-9b4d6aa94210: the import brought 1 conflict', true, '{clashing,growing}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (87, '2027-01-02 11:15:20.145348+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lease-imported', 'c30403e1-238a-47b1-baaa-b85e683051a7', 'site given-up of broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (88, '2027-01-02 11:15:20.168591+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lease-imported', 'c30403e1-238a-47b1-baaa-b85e683051a7', 'site taken of broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (89, '2027-01-02 11:15:20.18832+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '172f5503-8b29-4def-84d0-6e84ea28c9d9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (90, '2027-01-02 11:15:20.204401+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bids-placed', '172f5503-8b29-4def-84d0-6e84ea28c9d9', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (91, '2027-01-02 11:15:20.2304+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', '172f5503-8b29-4def-84d0-6e84ea28c9d9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (93, '2027-01-02 11:15:20.373826+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'transfer-offered', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (94, '2027-01-02 11:15:20.397533+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'transfer-accepted', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (95, '2027-01-02 11:15:20.411507+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'transfer-declined', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (96, '2027-01-02 11:15:20.431721+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'transfer-offered', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (97, '2027-01-02 11:15:20.447866+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'transfer-accepted', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (98, '2027-01-02 11:15:20.455904+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'transfer-cancelled', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (99, '2027-01-02 11:15:20.479836+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'transfer-offered', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (100, '2027-01-02 11:15:20.499315+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'transfer-accepted', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (101, '2027-01-02 11:15:20.512522+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'transfer-rejected', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210: unfit', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (103, '2027-01-02 11:15:20.550132+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'lease-surrendered', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'channels [3] of site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (104, '2027-01-02 11:15:20.567361+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lease-withdrawn', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'channels [2] of site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427: radar', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (105, '2027-01-02 11:15:20.581546+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'lease-returned', 'c30403e1-238a-47b1-baaa-b85e683051a7', 'site given-up', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (106, '2027-01-02 11:15:20.592135+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lease-removed', 'c30403e1-238a-47b1-baaa-b85e683051a7', 'site taken of broker af836154-fc58-44c8-a943-9b4d6aa94210: unused', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (107, '2027-01-02 11:15:20.630937+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'site-changed', 'c30403e1-238a-47b1-baaa-b85e683051a7', '{"id":"reduced","position":{"lat":50.1001,"lon":9.966},"rangeMeters":150}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (108, '2027-01-02 11:15:20.637148+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'lease-varied', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427: Changed: position.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (109, '2027-01-02 11:15:20.663783+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'site-changed', 'c30403e1-238a-47b1-baaa-b85e683051a7', '{"id":"growing","position":{"lat":50.4,"lon":9.966},"rangeMeters":300}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (110, '2027-01-02 11:15:20.666057+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'variation-requested', 'c30403e1-238a-47b1-baaa-b85e683051a7', 'site growing of broker af836154-fc58-44c8-a943-9b4d6aa94210: Beyond what its leases were granted for, it asks for more ground, a longer reach.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (111, '2027-01-02 11:15:20.691386+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'transfer-offered', '95313b42-31c3-4714-a438-d6531b7ffe64', 'site sold of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (112, '2027-01-02 11:15:20.701418+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'transfer-accepted', '95313b42-31c3-4714-a438-d6531b7ffe64', 'site sold of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (116, '2027-01-02 11:15:20.75329+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'transfer-offered', '873a0878-5d1c-4129-9cfa-b0030927df1e', 'site offered of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (68, '2027-01-02 11:15:19.720462+00', NULL, NULL, 'round-failed', 'ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1. Give the round a larger work budget. For later rounds, choose the mechanism auto, which always publishes', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (69, '2027-01-02 11:15:19.758624+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', 'f551ca11-02e7-474a-a1bd-1257df0deb37', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (77, '2027-01-02 11:15:19.956007+00', NULL, NULL, 'round-published', '72c625da-2b32-4b71-9e90-a3190364dfee', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (84, '2027-01-02 11:15:20.073171+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', 'c30403e1-238a-47b1-baaa-b85e683051a7', '4 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (92, '2027-01-02 11:15:20.294981+00', NULL, NULL, 'round-published', '172f5503-8b29-4def-84d0-6e84ea28c9d9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (102, '2027-01-02 11:15:20.536943+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'transfer-offered', 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 'site reduced of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (113, '2027-01-02 11:15:20.723199+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'sites-registered', 'c30403e1-238a-47b1-baaa-b85e683051a7', 'site sold-2 of broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (114, '2027-01-02 11:15:20.725938+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lease-transferred', '95313b42-31c3-4714-a438-d6531b7ffe64', 'from site sold of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to site sold-2 of broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (115, '2027-01-02 11:15:20.729568+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'transfer-approved', '95313b42-31c3-4714-a438-d6531b7ffe64', 'site sold of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (124, '2027-01-02 11:15:20.918888+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'credit-changed', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'from €0.00 to €500.00', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (131, '2027-01-02 11:15:21.013142+00', NULL, NULL, 'round-published', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (132, '2027-01-02 11:15:21.039134+00', NULL, NULL, 'payment-due', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'broker 9ceb7ac2-941d-4512-953b-24c8c0a76427, due at 2227-01-02T11:15:21.010428Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (133, '2027-01-02 11:15:21.04266+00', NULL, NULL, 'payment-due', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'broker af836154-fc58-44c8-a943-9b4d6aa94210, due at 2227-01-02T11:15:21.010428Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (135, '2027-01-02 11:15:21.073385+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'refund-booked', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'entry 179888851837306: Paid twice', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (147, '2027-01-02 11:15:21.19354+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'site absent', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (156, '2027-01-02 11:15:21.337767+00', NULL, NULL, 'round-published', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (157, '2027-01-02 11:15:21.363141+00', NULL, NULL, 'payment-due', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'broker af836154-fc58-44c8-a943-9b4d6aa94210, due at 2027-01-02T11:15:21.436423Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (159, '2027-01-02 11:15:21.442254+00', NULL, NULL, 'payment-overdue', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'broker af836154-fc58-44c8-a943-9b4d6aa94210, due at 2027-01-02T11:15:21.436423Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (160, '2027-01-02 11:15:21.44553+00', NULL, NULL, 'lease-lapsed', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'site far of broker af836154-fc58-44c8-a943-9b4d6aa94210: It was not paid in time.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (166, '2027-01-02 11:15:21.674247+00', NULL, NULL, 'contours-ready', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2 sites of broker af836154-fc58-44c8-a943-9b4d6aa94210: The contours of ''beyond'', ''rival'' cross voids, or ground with no terrain.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (171, '2027-01-02 11:15:21.793193+00', NULL, NULL, 'round-published', '7eab4173-622b-4a57-843a-be64ecb7a7d9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (187, '2027-01-02 11:15:22.367476+00', NULL, NULL, 'round-published', '94817675-7ce3-4652-8a73-388d728c556a', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (117, '2027-01-02 11:15:20.76541+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'transfer-accepted', '873a0878-5d1c-4129-9cfa-b0030927df1e', 'site offered of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427 to broker af836154-fc58-44c8-a943-9b4d6aa94210', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (118, '2027-01-02 11:15:20.779914+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-changed', 'c30403e1-238a-47b1-baaa-b85e683051a7', '{"channels":[1,2,3,4],"frequencies":[{"channel":4,"lowHz":3610000000,"highHz":3620000000}]}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (119, '2027-01-02 11:15:20.856187+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'zones-added', 'c30403e1-238a-47b1-baaa-b85e683051a7', '1 zones', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (120, '2027-01-02 11:15:20.866011+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (121, '2027-01-02 11:15:20.876966+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (122, '2027-01-02 11:15:20.887158+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (123, '2027-01-02 11:15:20.899016+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (125, '2027-01-02 11:15:20.931575+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'earmark-changed', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'broker 9ceb7ac2-941d-4512-953b-24c8c0a76427: The earmark is €20.00.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (126, '2027-01-02 11:15:20.94144+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'credit-changed', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'from €0.00 to €500.00', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (127, '2027-01-02 11:15:20.954245+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'earmark-changed', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'broker af836154-fc58-44c8-a943-9b4d6aa94210: The earmark is €20.00.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (128, '2027-01-02 11:15:20.965122+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bids-placed', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (129, '2027-01-02 11:15:20.971606+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (130, '2027-01-02 11:15:20.985823+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (134, '2027-01-02 11:15:21.062392+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'payment-booked', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'entry 179888851837305', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (136, '2027-01-02 11:15:21.0843+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'payment-booked', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'entry 179888851837307', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (137, '2027-01-02 11:15:21.097711+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'correction-booked', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'entry 179888851837308: A mistake', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (138, '2027-01-02 11:15:21.109078+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'correction-booked', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'entry 179888851837309 for round 6f653c5f-91bb-4cd9-a3e8-3d3290b742fa of market 017b1e7e-dd4e-4d50-8c68-0c122f3fe04b: A mistake', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (139, '2027-01-02 11:15:21.119586+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'earmark-changed', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'broker 9ceb7ac2-941d-4512-953b-24c8c0a76427: The earmark for each round is €10.00.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (140, '2027-01-02 11:15:21.121863+00', NULL, NULL, 'payment-due', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'broker af836154-fc58-44c8-a943-9b4d6aa94210, due at 2227-01-02T11:15:21.010428Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (141, '2027-01-02 11:15:21.137478+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'standing-bids-placed', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (142, '2027-01-02 11:15:21.147401+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'standing-bids-placed', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'site far', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (143, '2027-01-02 11:15:21.156837+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', 'b51b820f-46e9-4488-ac97-fb7055248c84', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (144, '2027-01-02 11:15:21.161259+00', NULL, NULL, 'earmark-changed', 'b51b820f-46e9-4488-ac97-fb7055248c84', 'broker 9ceb7ac2-941d-4512-953b-24c8c0a76427: The earmark is €10.00.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (145, '2027-01-02 11:15:21.175745+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'earmark-changed', 'b51b820f-46e9-4488-ac97-fb7055248c84', 'broker af836154-fc58-44c8-a943-9b4d6aa94210: The earmark is €8.00.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (146, '2027-01-02 11:15:21.185099+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', 'b51b820f-46e9-4488-ac97-fb7055248c84', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (148, '2027-01-02 11:15:21.207781+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'standing-bids-placed', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'site absent', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (149, '2027-01-02 11:15:21.215467+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bid-withdrawn', 'b51b820f-46e9-4488-ac97-fb7055248c84', 'site absent', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (150, '2027-01-02 11:15:21.22143+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (151, '2027-01-02 11:15:21.231057+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (152, '2027-01-02 11:15:21.242337+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (153, '2027-01-02 11:15:21.253648+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (154, '2027-01-02 11:15:21.265807+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'site far', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (155, '2027-01-02 11:15:21.280633+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (158, '2027-01-02 11:15:21.403101+00', NULL, NULL, 'payment-due', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'broker af836154-fc58-44c8-a943-9b4d6aa94210, due at 2027-01-02T11:15:21.436423Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (161, '2027-01-02 11:15:21.497593+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (162, '2027-01-02 11:15:21.547875+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'terrain-added', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'hills.tif, b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (163, '2027-01-02 11:15:21.569528+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (164, '2027-01-02 11:15:21.584061+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (165, '2027-01-02 11:15:21.667363+00', NULL, NULL, 'contours-ready', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2 sites of broker 9ceb7ac2-941d-4512-953b-24c8c0a76427: The contours of ''vale'' cross voids, or ground with no terrain.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (167, '2027-01-02 11:15:21.706089+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '7eab4173-622b-4a57-843a-be64ecb7a7d9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (168, '2027-01-02 11:15:21.71598+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'bids-placed', '7eab4173-622b-4a57-843a-be64ecb7a7d9', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (169, '2027-01-02 11:15:21.721958+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', '7eab4173-622b-4a57-843a-be64ecb7a7d9', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (170, '2027-01-02 11:15:21.734194+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', '7eab4173-622b-4a57-843a-be64ecb7a7d9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (172, '2027-01-02 11:15:21.835365+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-changed', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-80,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (173, '2027-01-02 11:15:21.90104+00', NULL, NULL, 'contours-updated', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '4 sites changed, under basis 17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (174, '2027-01-02 11:15:22.076867+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'site waiting', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (175, '2027-01-02 11:15:22.208669+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'broker-changed', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{"name":"Alder Mobile","legalName":"Alder Mobile Ltd","address":"(not logged)","contactEmail":"(not logged)","registrationNumber":"(not logged)","group":"Alder"}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (176, '2027-01-02 11:15:22.219483+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'broker-changed', 'fd826ce5-e298-4837-9af1-2fde4a629754', '{"group":"Alder"}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (177, '2027-01-02 11:15:22.229013+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'market-created', '31f978f0-f27b-461e-b6c4-30bf55060e54', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (178, '2027-01-02 11:15:22.249651+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lots-added', '31f978f0-f27b-461e-b6c4-30bf55060e54', '3 added, 0 changed, 0 removed', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (179, '2027-01-02 11:15:22.260976+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'bcdd3e21-0d45-4312-b87a-d3e5a8d5fab3', 'sites-registered', '31f978f0-f27b-461e-b6c4-30bf55060e54', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (180, '2027-01-02 11:15:22.268597+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'sites-registered', '31f978f0-f27b-461e-b6c4-30bf55060e54', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (181, '2027-01-02 11:15:22.277938+00', 'fd826ce5-e298-4837-9af1-2fde4a629754', 'c6a134dd-d435-4a85-aba0-02c3f5188d7c', 'sites-registered', '31f978f0-f27b-461e-b6c4-30bf55060e54', 'site c-west', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (182, '2027-01-02 11:15:22.28715+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-open', '94817675-7ce3-4652-8a73-388d728c556a', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (184, '2027-01-02 11:15:22.301529+00', 'fd826ce5-e298-4837-9af1-2fde4a629754', 'c6a134dd-d435-4a85-aba0-02c3f5188d7c', 'bids-placed', '94817675-7ce3-4652-8a73-388d728c556a', 'site c-west', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (185, '2027-01-02 11:15:22.306544+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b9d23081-ae7c-4329-9590-54981eef7739', 'bids-placed', '94817675-7ce3-4652-8a73-388d728c556a', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (186, '2027-01-02 11:15:22.320674+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'round-clearing', '94817675-7ce3-4652-8a73-388d728c556a', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (188, '2027-01-02 11:15:22.399853+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', 'd9e02e5d-9701-48b4-a58d-f3962bd6b991', 'lot-removed', '31f978f0-f27b-461e-b6c4-30bf55060e54', 'lot unsold', true, NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (1, '5e9ce596-3798-45cc-95e3-b739664e4387', 2, '{1}', NULL, '\xe0b750c43a64f7a621a9527ebe30b59ec23b7aa2a0070a3a5f0de6a355e86f55a3e12a480a7a458d90d789b0');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (2, 'fdd32531-2f7a-4288-9d85-0da03c4a219c', 9, '{3}', NULL, '\x964f2f1bf5e6e6902ebd196cf061e4494c87d0fe1a1b7148a624ad8700e67e786ba85342262d3ec4cde5e391');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (3, 'fdd32531-2f7a-4288-9d85-0da03c4a219c', 4, '{1,2}', NULL, '\xffb065a5b5abd99f8ddacd7ff280d9a88b2b5ba017aa2539f429649a3987f160e63dcd00f184d86155c47f24');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (4, '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 10, '{1}', '{17.503571514228597}', '\xc9dcbde1b5ce172fab55cc61807237776ab1d274a1d3cbaf2ea7b1e4fef2274524695f7cae010f08a95c8479');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (5, '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 11, '{1,2}', '{17.483714543586807,17.463950151760656}', '\xe1742c59f251550925f39cf5c7a851ddd39a2b78ef7a72329f470ad70aa20ac20e3bff5c0e70c645726d29f2');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (6, '72c625da-2b32-4b71-9e90-a3190364dfee', 26, '{1,2}', NULL, '\x98d8b9d5b5c313c15f10002c75a835f02621b31ff00b97b6e1da2288b693994fb3feb3dc769fb44b0f2b6ba4');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (7, '72c625da-2b32-4b71-9e90-a3190364dfee', 29, '{1}', NULL, '\xc2b81937a734f401be93e0f646fd7ec2ac9f339d7f252f2a585ccf1e9fe238a6dae903c7ab947b5a743ee397');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (13, '172f5503-8b29-4def-84d0-6e84ea28c9d9', 33, '{2}', NULL, '\x829a7616739d83649624800e01c4d2d9b6bd4aaacb3b8ead6cf83694153dfe6011f565a15a31a5511ccac7e8');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (14, '172f5503-8b29-4def-84d0-6e84ea28c9d9', 31, '{1,2,3}', NULL, '\x6206e3eec7d867f5cfcc594a061c5d1c66fc0cf9a24d5c2d6cbf674cb3a92ad9ad14934186131099c5ab4510');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (15, '172f5503-8b29-4def-84d0-6e84ea28c9d9', 32, '{1}', NULL, '\x58182ed04b04f483eaf7112b49e11df8c25442b7174f3d2252432462fafbb4bbee3a415f24588240f0837760');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (16, '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 42, '{1}', NULL, '\x739405ca14b570f773c4fab5f8639fe15725f74cb5b8717deb4a64f8b0f44e30ec43bee788b55ae92caa9e55');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (17, '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 44, '{2}', NULL, '\x08bd9cfb158ee48803122e70a22951b32b58a2daa251c8ae28602ae8e8d8454ecd39e344b14cbd3a3ef6b4af');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (18, '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 48, '{1}', NULL, '\xb7f8a876eb1ff914e8627ed2b03412d06ba93bbb74213e9021938ce746e62b8302c42eb4df8cbe2ca7f445c5');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (19, '7eab4173-622b-4a57-843a-be64ecb7a7d9', 52, '{1}', NULL, '\xfd87fbad1424267429cb9edb4e633102a0ce15955a509977037b7abde15677d0dcc6990444dc936fc1a197a5');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (20, '7eab4173-622b-4a57-843a-be64ecb7a7d9', 49, '{1}', NULL, '\x129108184eb684a45e13a4c5052b13b2fc5d2ecd0ca6bb3e935484484726599625bcbb10537373002dd42edb');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (21, '7eab4173-622b-4a57-843a-be64ecb7a7d9', 50, '{1}', NULL, '\x05207f6c679e7290a4d58737dd92e3233787a98461712d11fa67ed88a2da80842a6a03e2f8497132127de57b');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (22, '94817675-7ce3-4652-8a73-388d728c556a', 60, '{3}', NULL, '\x51d0778441c95b2a9a02c5e5de68331203a2f60f014976c6ac8443bc9cc6fff5aad398f798f6e08b4158cfd9');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (23, '94817675-7ce3-4652-8a73-388d728c556a', 59, '{3}', NULL, '\x6d7347e0a9c878d6c50a1bc1b798d5b6dfe390b7e4d14e11ba82a0a6b562ec6982aada7338e52a13223ac1a2');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (24, '94817675-7ce3-4652-8a73-388d728c556a', 62, '{1,2}', NULL, '\xcf3cfbb392c269986ffa23f5e5c757033566d7d4c0e5cc3a9f767510aee12c0b1ab94b26a6b0cac5b8e5e716');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (25, '94817675-7ce3-4652-8a73-388d728c556a', 61, '{1}', NULL, '\x03b6de1da2622fc1c9e9c0bad74885321f27a6734f37f9da7a157a6dc51e02d2832b7e2b64cf6136b7fcf14f');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (26, '94817675-7ce3-4652-8a73-388d728c556a', 63, '{2}', NULL, '\x4a12b8f9cfe78f65518006344140e884a73ef150a91e38e6c68d8b423fdf0cf54bd2be8903c0ef77cf5c7ea0');
INSERT INTO public.bid_log_counts VALUES ('879a368b-bd14-4ceb-a782-8ad01f69b6ad', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('eb518c85-e703-4d92-b44b-7fc4daada9b4', 'af836154-fc58-44c8-a943-9b4d6aa94210', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'af836154-fc58-44c8-a943-9b4d6aa94210', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', 'af836154-fc58-44c8-a943-9b4d6aa94210', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 2, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 1, 1000, 0);
INSERT INTO public.bid_shares VALUES ('eb518c85-e703-4d92-b44b-7fc4daada9b4', 'af836154-fc58-44c8-a943-9b4d6aa94210', 6710886, 0);
INSERT INTO public.bid_shares VALUES ('eb518c85-e703-4d92-b44b-7fc4daada9b4', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 5872025, 0);
INSERT INTO public.bid_shares VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', 'af836154-fc58-44c8-a943-9b4d6aa94210', 6990506, 0);
INSERT INTO public.bid_shares VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 5592405, 0);
INSERT INTO public.bid_totals VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', 'af836154-fc58-44c8-a943-9b4d6aa94210', '\x18e6d1ca20a1a1435c16f4444e9350d9e23167fdc2ffc40a19adcf8899078cde18f0dc53', 0);
INSERT INTO public.bid_totals VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '\xd51aee45e5e88cc93d943f9186137783a25f285702f3b7d330f6061102c61e5bb454e946', 0);
INSERT INTO public.bids VALUES ('5e9ce596-3798-45cc-95e3-b739664e4387', 3, '\x952391ab1143fc10f75ac7d420f5f1aafd6e5f90d37c0ac2dcdbdb08eddf40d5', NULL, false, '2027-01-02 11:15:15.889734+00', '2027-01-02 11:15:15.912218+00', 'SITE_REMOVED', 'unlicensed', 0, NULL, NULL);
INSERT INTO public.bids VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 4, '\xf253927edd8a88a0d35d04fbfdeb0d689ca9c714929ddf432c9e4758cf39c616', '\x63698ddd6d7f1838c72df9a25807be60af3abb79b090c1eda7e139b4b84bc61392f6ac561749121d0f1fb96ceaf4f39623a5a96a174157f721b6df40fae4cbb7128eb67a3abeb675229172b406da98d8eaa110490faee4c49bf0edf12a0e65477be177ed1a0eb6005779fcf67b597cbec6ea6f65c09299b3b8012336b77aa4baa17be8de81d4d64861be9553cbdb1030b2b8312b1d0371d5a72e5bdcd93435d20a9c7f7cef921ed737a573d0915beedf6891761a26ee3f0e37ff5c4c03bc3d75e2cfc02f79e8558e20b8a056a008049674110ecf39327b2b0194408052ddb82a59fb7d34805414330f46b7947670fab7b5f8793a65f245cc562a5840f2746e5b2b8a288c0f9a036bc1f5643c52416c2c0e687214a7376775d5bd05bd', false, '2027-01-02 11:15:18.602431+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 7, '\x1f2aa413c96937cef054d40ccd4ffb91caf0d228a54595a4948d334663f7b0ce', '\x6cecf0b1cd9703fd255888a529d2afda73b127ba74c9ea119b610fa60a0ec79637668a0f0c7f2f456905a18e0031d941c1ce34d5992042866acea3021f5b45e94dcf44762bb20bf276d2b48bf31a388746aebfcd219e0533a0c50e39b7bb3f17c9ce23a70e90597266dc5968950b38886c4ffc7f6e018a9e6f251ba1090816b77c4a14b0c5532f059371d70977f2a57e8fc02155986d97d467bc8449fabf6151cf0f80813d252731309860c7b1c27a96b0b88fd777449673ed3051fe3f271da762957292bb844ee80c2a2d2f6883ffbd54627badd2d4655d40bafd493fc4f3ac0418843358f95bcb4680d32c4980bd36054aa6e1f30801b518fc17000cdad4f6ce95cb4dfa70447897ae5bdb2881acb6aa0e8d5b3fb019c1be5d5d6c', false, '2027-01-02 11:15:18.613874+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 9, '\x735176b4046023be03bed999eba9b72d9b6b83ba4bd84f6e6630a8d3d8cc1327', '\xa138c6ccea3f636313c7bfb89b88cd793b6b4b1548ea6af4380f2c85db0cff14a90332496696f84366ce468d88b49cb7ede5dd3ae8232e5f2d1d9775889998cfe0e840f0ad2ee72a7c7583864913d5b9add43619d7e7d4d5aa68f864e5dafba2629909fdccb02d953e483bf6c5ea504b3013d931efaa928a331c5659731d5b6c6cf14746a8d0a1ed82338db76649fe8353199c6febcd2d3dc3a727fc733137e72edcdaab0106bec1b0d64caad51d82cf5475b2022edb75713ef66de266e5a7070722772831ba7745223e29150c0572d70e13c3305cd45c449da419a0dc603fdd2649b6e840af63cf715d68ebec2d49718f4d879a2b6855dac71cf2a742ec63a0642ffe5f81b0130ecb8f298dbf2b3344e8b92b89623dd3cfe52c1b6d', false, '2027-01-02 11:15:18.613874+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('eb518c85-e703-4d92-b44b-7fc4daada9b4', 5, '\xb22c75c76b87b6189ca89bbcf3a7cf8ce9b56474697552bea90f9284468a0ceb', '\x48e143a890882c75a1ab6f7bc586db12a60466d6a1c71a3a855c2923f6a54626f135da3863394b766fe8e396892e6042cf3d8431b527307b12a5eb7365748483b25684f25e4f869abdcc620b08121cd17d5a864ab8e29ec3692fb4e0144580e4c50981e542afa16c277559a188f41007b971578a5ec202438e9a5d77607936757593b28154b4d178ced083475c44f511bb5f1e45edd9eabec728a0301128caf27bf30ebff08d74330991ae94b77b9ea7ac890c23a6bc14f6a9fd984799f163e8cec76c3d28161a334b8228d53747262f4e8bfeec8ee099f75eab8aba12df9ebe9b47fb172790b3693f6b3f0a75650e69ab5d477d461d0fa0654c7de1b7733176b88f2cb4e29be2909242ad91cb747b34191250fd7df54e9b56253a8b', true, '2027-01-02 11:15:19.019099+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('eb518c85-e703-4d92-b44b-7fc4daada9b4', 7, '\x413973c40df66bb77bd55fbca60e5b27e19c263b4276507bf12fa56033f61762', '\x7804a7b307345953cf82845dcef574834fd761fd7566b0743b6d6bebc85d240f9bb48e15d7c45c3b69bdda90d7ceaf4ddb5cd832298e1d7032460fe46fc4977037ccd4a017a56ae5a273c58c01d8e91b931ee5f32fd2200b126eda6a94acb3be93ac84607027d55f40efdc8dfc82314b3e4abf2efee51d53e5e34a17679349ba91cf60a95e1a87ed0eccbb315eecfe1b448e3beef3418db5db4e81a3162528d7a72354ff16f97a52b51b1c0032894118c2b9c25f166635b91b607ff29bf797af4cc32e9e40ba51c8ab637692b528bff1d812d718187dca29a401f153a05e7502d9dbbaee3544ee2b3f4ab34399d31a5cd5b7d83e8e93e1596d8939c3920e76ffb9c37ee25c658513436b9c26cb170efff29834864fe6715420c5f26e', false, '2027-01-02 11:15:19.045657+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 10, '\x842ac25923fea086a0181a810c941a2896757fa7e3eaae34f68da1c4f388efa1', '\x6612d8f11ad3b504a99a46d8d7d726a39317e982e274c41180e012d20348854d66c5b0166d3a80f9c02f1fcf7297fe7e089d525dc4d3620cf1bacf9eceedffe59d422d82eb6cfcde5f01a0fa044ea7a9245445e10d13ad7575c7654f9e7c5bc74bdca1138b6910ba49dfa0093db3f385811da09474fb9c6d263dc06a0c3f6654f7d302f909350d8e62f5602148bbda8d3a3c97118052c5af555f6eef4fe542ed8a39afd2f6d6a522b3e90942b2fd0068c8c82c1d5abaeb4039916a2cc1f7aac86d821a8c2df5be4a98efd131003cefa0dce7ed17b82ca9445e9207dcb555cdb15af92503dfcc92dc05d69d83b9332e2486cb897711aed2be2021613bb19238f8f800b17ed8807c8141998c74bfc3376b290b84fceb319ab07cd53c3a', false, '2027-01-02 11:15:19.185589+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 11, '\xd20aaea03e65a759befe046d8027356c72bff52dde403b64c7d9cf67ac20ba96', '\xbbb7cf972181aeff003943f10470bb600493b37f14ffa4951cd556837123d94c6afcb135bb3fd5d4177861f0ece7955afa1f6a833edfc18730d2e50abff3ffac68ef0a811731d50ceeaefaef21d0a87b46b7511236f17e0eccde4c8b489d8419d7ff08e6593c48fe62d717ebacd703a05eaaf78e26d8f20ec084ecc494b6be10a6b3b14a0276dea7a75badc066e62bd6ddc223d3e7022b4891d6459c8642796b2049163a3971bffabd1c40715170677970040601f345eb187fc5ceadee4ce578b49fbdff4af180e7c7a9316f8eb39db5a69dcfc7e06638304be4805b47b0e2f4a40734bd0f1c9b7c99c44343c6e22ae853b82f6249af344a2f379e137e5892765cf144080656fb17a2bf7232cfc844e4ea34ab02b09101bd3880de08', false, '2027-01-02 11:15:19.185589+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 12, '\x4e8578785b6b821ec89b6c91d1a7dc33f7783449ed25b5f1f099c5e268c7cf8b', '\x55d694e472305d2f26029e593d37fa2ce10229d214001555c62203220149bd907022b42910aec9b2712a0980d588c19b48de50503989f03e4e0e58210ddecb75b742b730f04e31bb25efa8036bebb2bc115bce16a49e748687436c9bdf77d1294f08977c1038c1d8861be95d40030e3ec38e593b580e9366888c0355b1af3e700b246ac7b5a382ae4e2138e30806b5d67c3e7ab832e5597cc35be7ace9a0726d86138d8496c9fbfc355361e31bddc96f7f3c84a0c64f46df9187c8cb4f02e8d93377ffccf03d83a4d64305095621abc4c8cb9e5b2e0e4d7a2325c790684dd93e1edf719a1ea8cf064de03d33a54613b4015ac5a9877c45497cdd8b5562a5f8b45b2c0507197916799373afcb836d65db1cbc6a81a6468119629e3887', false, '2027-01-02 11:15:19.194353+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 10, '\x14f9c2c8f558547c2f3d63bbe2b8c267dc2536f89288a9ed48bc0266f8dfb5b5', '\x5bb320045d94298e43ce57519092504877ea896337d568c161d70dccc0bbdf9f077312ce7ce88024c0135c16349dce98781e83fa05caabbbefc934cbdf491fc114a5c39197d30ee4f6fdebca9b73ff89d52cb59a5d7583169d71ac7d4f38b637624c42e4f047da03c700d8420252f3c0037a041fe0f76c5990a5ef457757448340599ca856d6202e8f0be71a82f9cb2ffca7e4ec8f7b52ec23ce43df889c01b169aae0ff4f78146a80171752da77bd6ea1e984ba0518d562f671d52e21b488967492abafd86e7b10dca0263c7e67c760d57270ab324603ea672235cdd028b1e32460960b48b9562cb602f2f2a0f48cdc131ddb2d27779a7cbe4b8c5d11b712e6214af6afc24efd685d490244a93a39621a1253fe483c92ed63ca0252', false, '2027-01-02 11:15:19.375599+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 11, '\x76e642bb35ccf67e109247b5b4e58e6025f6509d2f1be4735849b23f671b2380', '\x4c381c50319cc86e089d95c76147ead9167f7c55de432720e83a6b5c4aea1e76255fc38e20c6589207e635a1637319d0a8a05536cb6ae65141736a7103ab43038bb50958046004529667e0b5716abe890531bba2dec175ca3832652ab6a473e35dc2dfa7837506f756b787163be593bf5535dd73cddd60cacccb5d9c508b7edbb94efefca4d804c6224e7d8065ad052d488d82f8b651b82a2561a8a7f78e44cf2a213d8824c6a3e5c1f01794ed33112c96e3b0cb4e8183f901046373007b9026fbae4119fd07f1ed04722daddf0953e1e1752158475c4dc902bbc2f6cc8bbbeb94e7af7ddd35c6c5f0daf71ed7c1b03cd418b42305398071583239fbe4c9582f08dbe1a5aedc2ebe3a51ff70e4dd77215de11807990d72730bdcc545', false, '2027-01-02 11:15:19.375599+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 12, '\x9ea14eb85fefb513b34e3744a51f1521dc7b9675b0e6f303b6060db55a050e41', '\x54ba926666dd0cf47456ce0a553f5eb5e93ff85846eb6bda13a8d7ea5ea9deec8cb68f89ad08f4a7473a27b787293b01749ace94c83a2d285005f5e3a9f0c455c41f4db7351a69c9122572971b2d2c20831e29335c9b33cf8ae2a276e2e11a86f77067019619197f2747cad283e0f016cecb39623e953dd6a8c0b71a73939a1f03a4ddca9a6077c225b1b3c9a462aa252542af632a71bbc53dca67b41db9f5e8a69411c25554749a05d7af1916a15e4a1846d2b9f2493940d728616d856eb3f7625039ec8e13054802dcfa27743764a0ef684df53fd3ef0cdf637ff738833cfde8264a552d3003cf6047fbc700ec89ee66814fe79ca163fad39df4397d41d120f818decf4d3e424ae96b1e600925bc26cc190702995027e136aff1fc', false, '2027-01-02 11:15:19.385775+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 19, '\x836d3885188691ed756761c2fb186bd0bf41c285ca862ea2ff6783ad2b829d21', '\x4eb29da04417d30b547806e753b4e85bb8fac9ee74f012dc1004d2deb3ea469486ea04bc420c015d0724a2a428409b78483dc501682501aff15b9fe07eda2b09786dcba40d7bbdca0eeabcca4d1e3799f9a39ce0717b804609673d5d1ad77750787f7a1925feee655ccf62bb6279db8c9c46982b9dbea934fcab361bd155d40417f9ed1490bcd63ec8a4d41fe7657048c50f2a63ffcb0bd7ba04d761e7ee524923860bbb75105c4efc28d0d9f9c4b59de550b9f380ec63d706085e7171ebe16e073cdd81e48f1335185a397f607bc2a9a0eec6be3ad03f60d382997ebfa3c7d5eb0421d48f7a8f782643f600bb872dec635fed8462bd8b7850a8ff4947e4defafaa3d9cd3e1885caed07d63c2e0f0f9cf3299a8228c639cd3270d778', false, '2027-01-02 11:15:19.637639+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 20, '\x8d80a155f631d9baaca14bdeb466d95e84f043116c6342ce7f76912ecc0960d4', '\x7b5e4b93893c3b14d7a53867110bb92c57e7b3b90a1930c8816c13d6bb6dfa80d77e665487fddda13cdfe4b260cf993f166f35696fed49991a2ca6dfaf465d788605030c6f901b2f9de08499c743c672045d97f635b175d1e142f912e82bf2853386e28b8d109f68237044f776d29ec92ccd87028fca57d419a3356ce14dd62b76494b67d679cd81c6859943ee645d54e7f0425f1734623792b46d14f4f4ab9cb9bb63c6f393b7122956ad8c2eb6bf8db78c80792e501a6d46f5bbde5390de9a5207457408bbe885b782614f37014dc870528801a320c312b1ebcfc67661e03a12098db04856fdd2954f6a781544777ee300682f5f2d97b587aff5c3f131aea3bc91ecf30f37bd56792061a055d3f4b70ddbe903ec6c10e037e9fa0c', false, '2027-01-02 11:15:19.637639+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 21, '\xafe637488e2f9f2f55785bba98b2160e2c629dfb80c86b11a9f0083300f10290', '\xde60fb3d79e95ce171a77d068bad3707ac3a9c3bb0a01f26669816f8310fd321326f622a920fe31073f6e448ea3c137b7e3206315c08771dfdc6f2d321db04228f7f7e15f386afbddac595bda9715fa43b951ff3d66811e41e5a5ffdf97e8dc307894156e0b393cc5a32a834c76eae559f4b731a8c1be12300b0ae89eae077aacbfb5e83ec5e78bf216ab711815de7b866996b302ae26a33206c4272315f866419f10bdaea23471a9ea7d2c3a2ced823c7d2199d168d6051c6b2dbe4c7c7230e48f90e849a6e2ba052a41ee22a9f20ac286040e84993351a349b6309956fe80d26568aaa1e622f0f23352979a97fdac0e729a91e42c6d0a8f97a15e8c2eb8aa5ae4104bbc40dcf5b0cce993b12963604a779fddaac416aecbad2d26e', false, '2027-01-02 11:15:19.637639+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 22, '\x770eb9d0d4b406bb3cb1d33681a2a291123b2f1fe792861c5f05c50728823c35', '\xda6d3290c1c5d523ae0f5b1f0974caed6414deec92a144c00504999440e86083ec17d1271cc59b9cbffaa9589673b543c1dc46042e2dab60f63a7561ec88154a3d8e7a2dec37a443d7c007f79c6e087ae88af6bdf30e3d8dc23a976c60008078ce39bb4217f129614f583075f5918edc038e7af8c11a77dec31b1d03edfea1df0ff58c25e42bc693bdb8049283b7e89e30a0f177cf9bed1b9f7255b063b3750941ea023f8d49ebee18921ce64dbccee10e37608294b832969fb24f3e992f6e49518930d4c38307c43e8a4b73d7b617bf1fb1b0d7c801e7b5995104d7f40d1a5364ce1a9de1b7b1557ca9d8da2dfa54a1974668dbc616e3942dc3445f2cb0d20c35ab8d10b346f05f0f09ea698e5c77ec53b62a2208be0fd4e9e092df', false, '2027-01-02 11:15:19.637639+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 23, '\x702efb738e01380e8c8a0d9a1b2319fd3e897d20c78e2909f7a5f3f2bf2dc445', '\xe1026416dc055137ca74b88606c5c25a36714e18b3b04e8255a65a61c6439a35234591d192bfe4e89689b0ed5c77be4a0ca727221bb01674b4b81362bcf8a1a3ebd7d59366371f0c178e4b2a453772ceb110edd44337b7dffb0320e0af5d9cb8e886f88377bf69a67cc40343d50d69db1b0c0c3f544ce1637b7898a8c077d700727f1af21d8612820c5ca58883c139881efacc769eec44a4052c8b80d3f1832ee4425a019c92f7c9212e7f743f059d82fc65c1e76a53bb202ac03b6f8ee03d0b8d27e6eed8114f90932af6b4a63c42cabdb1f11ba93ed9d5d92e1d4fe9eb713e704323a6f7aa00a745923ea82d674f0d4708abdb10ba40dad10a578311f7197a47ef8e774ced7efb5592aa6d720188374e2291d77594bdc27ae9b52e', false, '2027-01-02 11:15:19.637639+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 24, '\x36354740e81f0b64fdcdfd094ab74bcde7eaf52bfb98d980f3d1cda22525b459', '\x689f63498cc1efc23a54b99f67c3f13f7b7198e55cf8661ebdf747f86ac43f82ee7c4ff80b063218f979fc5aa9f61c58707bd6e66485a585fb1dd5850451f41fe77008427949bb30481e1c0200bac6023c5bb944262cd0941e644f6b3c533bc2d4ce7cacd7090510a461b2d643526c30c4447f835ba9e55bc1991642a4925c1d4e10b415b8a52f1644ada63ff696e142fa5b9b4e6afa001fae679f6f20ed6d984e909016f9fa972634518b70f9162239c50e813a6133712dc3de996d744e0fd04495800e2980d3e658bd6fddc7e33b1728491f2f0851d43573a49f8ef30274e101649128a62e0acac4061cde4a1964f1aceaa567c446ce8f621ca8da259d4cce7b0f1d0109fa5af8e42691af0bcf8a5d40a70b6f78cfef51fd721730', false, '2027-01-02 11:15:19.637639+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 25, '\xcc0521609b749fe17fda1697788667a676f7ae83c2bcbf5d26e71565ed60edf3', '\xd6b67004d17d257e8fc40f0502f93f426f3db79e3ac38ead85ee624495ae9585d359690c6549d6109bb2c0f9e94b0a9ef6e5610c5bbf0e8ff83e5dc0d13e081890abf24bc41b39bc8ccb51b41336be93f974568995a36d7140173fe15de5069be0403baaf75afd5b5fa2964648b7a7b4547459399bd629abf9f0ae6caaaf2dc3719a6c4be1555a880ab5f4e6cd297a4cfc69df63b3aea5f2d36863105dd2476ac846fa2a1218acb8b458a26cbf86fb5b496dd184f539341547605f85b413ce70c761063f152e3f80114c4999cbeaaf59899bda750164e28361a9e3ea2c5a8720c33dcff3b52758d90b7e77effbb9138e8a80a6fb326ec6fc82d9d59fe313c026ca6f1ff266cd0a1752057d82638cba4d594a1f082fb14e3f7d8f5c26', false, '2027-01-02 11:15:19.637639+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 26, '\x964146b1c119864049a59ad022192888990776efbff02dda830087b7d35b98ad', '\x23f5cb9914ac5b990bb3bd93e401695d86b0c428dcff71fc7700e97467756662d3434f234dd232348c22b2c6e22e5800bf8836133cd22211ac952953d5142514260a5874d52abd3f0eee5973b7d38acc81a038109798b937ec7b499010034b158e90aab6636d0507707e87062e507c137a4f73fce9f8cd78ac58a81bee71986efb2f25fefc9f0c95f1150928a61bfcfa69c9a57a8332be2644cec121a4f3fd6fad3a4fc432a72852321188e35ba64365bdc63b53f7a43b822a24f7c432011a512de7360f54cbd6aba9830de9accf5ed6d3e60986ba51cbbdb61ca106048b0ecf9ebf93efb0f0cd22aca7768f3ad5925c7157180c4fdddfa31c836c3d543562893b219028ab75b56a6ec1451f01f939e085fcf40d8bcb458df466dabb', false, '2027-01-02 11:15:19.824952+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 27, '\x515ec2ccebdf8352789e5d3108641191273a51c73435213c9740a00dd299b28b', '\x02b35475617b094fdbe9ad1adcd25173e58435778de7a7a4bbdfa111e4aa2abb0eb356c7610ea70955bc60b78b175929261b4a3890825984782b03173e70940b2492f5506105e29eca0cb26368223d5b465e6f15797e063f17c918862bbd7e6fd2be0f7b5a08affed07939052f47c622bb590d03774b03a6a210b9aab96a330d54dab2bd6c41e76c99dbdd39d444a7f1677915aa0982471daedb12dfd22c96486cdde49ad0d73953acd9910df50c35987c32f3b02a5ef2d0362cf4ff5a83b8e7a271b5a9ebfdcb65e4b6e93d7e0ec929861a85040da7281f25563d5f57c252b175a4f12985ca0811f4639edf531cbb919fcc479191b82845ebfdb2b3c568da399ddc3377d3446165927575c4a8b9895308f63da3b1b0094567df9312', false, '2027-01-02 11:15:19.83023+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 29, '\x705ee6a3a25dedcd4933c33ce3a7c99b6425e6d5097f55f7a91dbfc57f4480bc', '\x345df6f382b75f91bf33e7635c22afa02b2605fb2e23d39ee9628e62ef85be9dfc9c7474df8954d247ac9cc62b9716a7149e72e606dbb5b71e6b909bd1a9cbbf88c2d6e6109f78944441f503a6a342af5d0541a3954bc0c50301f327d31936b0ed76290b74b5c7b1d13e8bffc89da1ca34854c734740dfe98f1bd27ff0022583ac337405f60cb12c9fd38df08b5946da5b4eb0f51aadf97a0e4349efef3565dbfed42522870974ad7251a4bef63194d51c7d3104943dd0f07640762bd9f79b7c47d1cab054b614fed1cc1b2aa9b6ddbb17d38b7a98410c6fede42f8fb02f1452ff675edcd1acb902de97021c1cd47e67565156975fe10357c08dffe7593c06711be61446ab78d69d7ae5ca34f25c2ae3f3e0175267e99a956fd98375', false, '2027-01-02 11:15:19.83023+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 28, '\x68ff9a7abbdddb1a92b76a7e178f3df8f2457109ec2e399549eb552470b40669', '\x0d8a9b11cda93bd0f300d7b790e9367bc1fb00606257a5a78cbbf0b0b4692776c0cad69dc74a17d84f92e18b7ff155aac97de60c1320209a2db19639fc365168f6ae17157610b6a706a906e84787414606c5654c73cd3a7ddbdfcd07c6c110e6377ed9f6c95aff7eb8c7ad2b111d71f58bd3efd40e7715fb2645a7a573723c9530cfbd8d811a2282eafa2483aeb3ed694288310c130c23e7951d4cb4d46ab592489e9f1922323c0cbda057574cb140821b18e01feadb3f759b24b2d7778c45ca3091aeef9d6f0d364c24a3210490aa06beec00a8f66a8891bd46493c3a542cec02297d4331cb597563fce93a5e94eb80d2ffb8a84d8a1056013110c1ca27f360cb9c91438ef82c4173110cb3950e53d0932b7c96cc103eb012a98a95', false, '2027-01-02 11:15:19.83023+00', '2027-01-02 11:15:19.840156+00', 'SITE_REMOVED', 'unlicensed', 0, NULL, NULL);
INSERT INTO public.bids VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 31, '\xe0afde10841aa4d26b5188fb72b7e4a0b0dbaec07dbb1c700c2287ff7ada5492', '\x51f03126318070519ec0507386349ab58aa37bf120e497914cf93a843817735ea546bd5bd214d8fbdc67f5c612d357e528d228d04bceabd1b7c4f7eafcc463e4dd89d5b1dfdeb70300b3b5571d3ce04f90063896a1f8c1b9c2c40edceb4c13e9f6da839259564950d49a66c4af37e8d00f9b448c6316be00b1e48fcf1d980f510c87ffdebe8496f899c74289dcdb4cda318622ebced67c377416e6b567aeee28cc51aa1e521b734c2c0a3a192560450340999b39c99a7c259c31defd1e331663b9f24d6963d49a65f2d4a25538e3a02f0344c08796ef56819935e285f4d40269f69b341eaf63121ede94aeea3207122de1cffa19382d3f81be08383290b5659d99e3dc2fa48c7de345610488609fe9eae2897a21bb7af99b53c0a8b0', false, '2027-01-02 11:15:20.204083+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 32, '\x949e0682c689b40358bda8aab280b103d8db04471a05a6a8a7e5371b91462ff6', '\x20bcf067da52008fb8150120d0386f381ca113cbbdf00bbf741ddc749972ec79ac6305d71f3183c608ffa5544dc5df90b86bbfc685ad4e88d48fa3df66b034f72ede8ae95b951e62d9e1ae44cdfb868da63d39723e83b394750386ba4a58b525cd26414951978909b7162f217d7d7224ba5fea27d68332653fac68cf174f81240df4b7d8820919d3e1ad62c7f1d0c30cb9d15ac0d1a7d09476277a5be5f917adbaee1fc281a936f6acf2dbb36a1dc73895bbac2626c6278f0901e2f229f4190c6bf27a235cf6f12b83da7db349d67c31d9b09d16aab4932b7b6e420d90dfbd15793b6785f22bb43489d68efd5428b3a0b3c5d32bc749ce713d44cfc43be46ae0249cc51ddbcd3f1ee9abac9cbc9e9eacbfb8c20f00944131ef7c8122', false, '2027-01-02 11:15:20.204083+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 33, '\xb69e86e9eb77a6f2648231670fd45c507fe00c35aef2afcb1cebe62fb2c9a051', '\xf3b862818d6d3c57715443c10e5c98112cb47aeca352345d0cc1f115f919128be5f62c4fafdcc57f87475b8759aca5c16f81c73df7b1423dedf3a756096316ad2a9f9f02b6505eb30028b45038320faa2bdb41612415e150b0c4a66d9eea3b767e12d98af55833540915234e48cbc59a3b4c7ddcb8a1471bd0d04f78945b3c7cfde6d3d0701d1b8bf3eb61422ed730d4623f94d9d8bbd0399b98e1a1c13f7803ee9658f42a1b90d6d98aa2f356a2b2238b43e486bd278af54bf1959f056a9fb5aa5bef182b8aea49243c4ae9c5b83a636b7470e50b3517c7a15245133bdb4dd219c1ac839de93b59ef0f6c6bc392a4729b6be012cc8418141ba95d60f6fc530a8ac51a514f39bc1af232da74002e9ceed21043fa71b185d564144692', false, '2027-01-02 11:15:20.204083+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 42, '\xb494d422429aa5a3b9cbb9293080dfd7b63b69e676d1a2537ebefd1ca94f6172', '\xe26a8c86e37022b7725933cdca2e889dc0a3c85fee7ef59ee53911bcbf3d7de6d79867d71b078568ca350566bd6b85c56bcf8c63a962b26ee53fc9234a528ce42055649e31ea4e35e008d8f84df0d026dc9302b9f51ced60bc6a97f210468f503dc67593d2b340f13e80d88232e3937330945af2b619da7409d17473e61e03493863c3dc80cef645fb33377b90ea0c54fde77e2216b50643577bed5a0cfe7f4e42d8c3ce4c458aeb3df56f39ed64f23cd905625f6ed0bcc047e8a8a97c7135612e99a4bf419b383ce6427fc0db25dadd5ef45c4c1e3690f9332cf04a68f58a53edb83b07b48eff79a284669d7edf069ba30ca707fd97be69fe143b80e611118d6e134648a7b96d05d9fe36100e79b7c44aff6abce12b53cd487feafa', false, '2027-01-02 11:15:20.964933+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 43, '\xb16265c9275ba3644d47c6a5655535a9a63237c2fa238ef38d4c20b5824ffdb9', '\x0bee369af08c0fdad4e8a897c53e82842bd9bd905068a9a3154f4152b4e6bd98eca6204d9366caf70c923dc10d2482d41919b9ecd7e974dd68b86067e8f60a89335caf4f640d8945e300b2c791fcc36c8a85dfb5755d12a6a5611e8df07382ee42372711dc3d3ce9ba53a8cbb4cd19e31ceacc0cd3bc0a9b8503b27d12f36d4931baabd67c44eb60fcffb4f3d2664cbb5db120110afed96a1b2f6e7919f6b5d638ad18bca42ca6f8fa22dd6d79d0b6dfd9a4123b9c0b58b48ed88d2e0ffbb2380c98795cc51e3b3d3534c03bb7f7a58d6b0395933786b2e59449b0cbcb97cccd472821aecad62872aefce969e6ea78b9afd847017b9d783f0aeea24b9fcd12530cbae5da082baaafe9a66336fba4ef0f55801eee82ae592867aa33ce', false, '2027-01-02 11:15:20.971449+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 44, '\x13f80382fd51cc637845f6826bc61160ae2ea21091d825302279cb3243c3b38a', '\xffe73a7e8986869bd9118d00815c0fbf75d1f580e1e6bd1b7579fad2a86fc0089f616573ae1dc6b6267b4736c7ef81e38e34a62a5b73dee788a92256e2f31064fc820a6bc1e1e54a09ca7a34143f32b16d63df3452a7f733a1fa90d1626ff8f439fc185bd36404470382b5aa9254c19b83c7772fd58c9b90b84de1fbd30cafbf8e9f0e4c96c7b91ccdd8cd3e7665e674e7c6bbe4fb602b4845494f358df9089b07444631296d1ffcf1d3b05027e715e2154de45568a9d4dffb09f94ade81cd3d578876dccca2782b5613646a0e38fd101fbfd75c5e00d9ed3b54f161038a873ade824fc364db4d987a6eeab0798995f9392529044fe9b3bdd11a95d3b11359aa82cbb2f9061418b889880077dc6fd3843a5f33c558de369cb003954a', false, '2027-01-02 11:15:20.971449+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', 42, '\xbc2cdf5b324f1e61bb399c5cba5be406ae82380100b158fb85fca63df990aff0', '\x5b2e5269feb2b0af8cdd2fd7bf74b8ca7d88a5897b017665b402cc96868dafd286525292a802311044acf2666977e91d8a06176f811047d033528b16d8fd93457169fda592c58571f86277ea6d367a81f986f54cff79d1a2dc87c6f7b47d519b86a8cd8e542add3ff1fc8746969219d8932029e1415a0610f14508dc03c2700d1a72014ea5e1ae0e1ff8b2cd61aff363d2376bdc24296e0115e28c48de2323e3c6178fea0f07a5031102a44849b88ee9efc2144bb3c892099e6fd77fb13282ab0d6f61058dcef7926cef2a5e4d366160aa46c4d5c5464796082c24f9c8ffc00ec4351e1e1e0983c05be7af52dec0367c18b4b7cbe170b8e743709e7bb1de1b38a6b868cc410957cb7f0060548bf7104c3bba25bd61b4c3b5d1897e24', true, '2027-01-02 11:15:21.162089+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', 43, '\x324be58bde8dbf8d5b3d32f1d1e63f0757103ba15ce7f0ada7ef67a59061dbf6', '\x672cff46dee7600146faa4d4ef13cc892c8cd13c360e2b0beeb02cee0eb25f6dbbbee2c8a400184076f7cc69be1c9cd53e0f2799fc44a75659f91464e2a5ed1f3b44ad415f41130969ec9460f72732c1371e848564d67f7845301503831704dca190a8e7f81840f145e9d2f979fb993974f3039950e3b77c179d560eb29ff2d651eed5902b760f9b5a75f7c006372963bc37ff197720e24d3764b5e5605584c654e61642f8bdd88009c41d5907158cd33223d63d5623bbc6054d01384d469486277c99b4a25eb28916208f23d0a33ff8297b60706f5d14f07f8003d75c2323c151d40cb97aff92daf11d923846f12f72ba487822146cdd76958b550a23b75cbdd3ea33484cf18978662cc24d19eedc96daecc2362809fa735925d6dd', false, '2027-01-02 11:15:21.184903+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 48, '\xa3142feece281ed1f9f30cce9ef8c1918697076910f8f6c476c2abf8e779feb8', '\xd86c9097c966246d40e804f358f46865a649831b1bc28af6e99012a9ae239f2eff3ab56bc0295b291442d12c6e27a9a45a9f845c39f32fe6a6174c00e89865a777e21364ed241a9f335102a5bfaa786006029ab040e74f7d138e46e4656624bfcf2c023245740f913b4564384bdb0a25e88424256ed32e0bf5d15829366d19bc2de2ad097af895066f79c89527e163fd57fdc0a38ae504519f30422ae1f20798e9431e570ed751b0ef4719c597f759d832d76965b44c43b945ce65aa8032a426a0d88dcce860532346e9dbd992e8b847eb6af94a614b1946f19a5b41325d356ed90f1a84e487fd9f84736125a54ab05f52fce05935bff4515b8772324d2b604c88e241f92aaa2590d17eb06663727e176fc658389bbf24299ce5ca2a', false, '2027-01-02 11:15:21.265612+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 49, '\xb970d1633cafc3adbaab5feda98574aa6146469363469c1eb9047b87c2bc518e', '\xbf23248ce7b40963a81e14eef43de87ed7eb61016d2dd6007f316681e3d2dd81330ea225c428bb5b75d0ced7b5baa4372aed4d4c21e960b95133113245cfbbcbcfc4c3c3facf50952620c3bd2381fdbabf0eba4d8acd72cd0ffc99cd8d1f73368678212977429094ca45873aaedd2389f4f3d8afdeef698f455f2dd046e659c2eaa660145d664d30cab1da6b75876441b67b823ea90bca94c4787e8629d5c65e266053422757182da817d97c9548fa0296b75dc9395471317a2daa990036e15abfe835c14698c796f558f71dff22dd5ce5485ae8fa0d2ae4b635836f93cfcbc4ca5f97cb7ce571bf13fbc1e36c473f5f78ba63e730ad9fab2812becd8c3b5eee5b0eb110da9999022c83c93f4944f58f56f219fcf8daf7c3fff7f78b', false, '2027-01-02 11:15:21.715799+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 50, '\x3c16758d24fc89610a9431ba67e0d35bec7121d322b1fa8da47777294432e953', '\x948ab5482bed039cca55496bed85a1c3ab1d3b21530d101fb72e4ce9096d27a21c84a45f2c352ed30b3141cf7e70f227ee2eb03ca43e015e20469d18d8a93ac729622cdafb51debfaae060e27ca17645b2b4e9426997777438969ee406771272fdae729ee77957719d3460c57b3edc8b72e19e700d2a43f46481c4f4277f92ff9db755ea05fbb0040ebabe4702fee6c31611ce28d903a3836366e16ea1ef1681c7bb43e9709c393d9fb47a92a640d1e4160ae0d0850addc5f93b3f3c8fb64953e61116f236878074a20c7e740cb28705907e3020b16d5ebd8afdb88f21224fe52600517b86ab45bdd4ef081b81085bab24eae805e953754095e3a695933248e1f2b2f75584a42072e96760cd2707619c80e3e38f1a1a54b2021f07d5', false, '2027-01-02 11:15:21.715799+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 51, '\xa76c3926255ad945d2b6dd7859e5454cf2a6dc44cf47a7e12271355a20df0599', '\x0024a6e0ebb98b48e46866ed32f48bee7fc3656ca1d296cd7cdd3c33aa4eb44540959ff2593fe0387c2c0759d1f8e60946f4e703380cae5eb1ca44edca053d50566301058095df08988fa34ad2bed63a4627b1f9e13dbc54ea539a9f737b4bb4ed72bec807479b657449f75148e0913a2fb171a4366e495176554ede074eafdaccc234e00135d6a3025893f49cf88a07e1bfced175c79fc0f79ceec8da05e26ef5d29a66ef741934c567c3df28de0f214563bf0c5125f46bc9be9d244e267be5d712f94cbb4239db530ed875f5984e48500a5636799368cab89ad89c5578e8f86ebbae57330289d0734d06332a8a80f87c53277e72c0d56c89e0a27a3f4f62986b7bd7df68a84fa83c05336736fe42057fb2911def61c5a24cdb3c18', false, '2027-01-02 11:15:21.72174+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 52, '\x2be720c69b029d911ad1293d0fb3749f8adb1c5cdc954b72f4ff8b215f9c56c5', '\x4baa8158958df1df0703e26dd9d53c5ca4c6252da56e77cd903d68ed20990d85ae9500eb20bb40a72aea3c74ec689f0f80bfa077b7de91ce3b1d9c2ae6dc7208d2512bf20a7333f1d24505160ea978131a196e50d841d09d9ea8308e322448a6cc7f48adc9b2982ea485dc4ce0096e5aff791dcbc26a798e96d57067a16926b4020322e020be5e8b617d6584a581db2d0fc13801a0867411ba63a8175178bb38438cb53a2b14f4ab856721096c4b277dc378d8317f3c54e57e7b3b8ee6e9fac4601e893f0c560e264d57a8541dcac25ae045024e55aa684e0f12e3619373b09399f3f6ed6acafd329537d9a95fb6f4f87fb0a324cf3196f49208beb5ab0cc1ec0bf81158b340c9edfce658000c7288d7a50e243c717384619bbf8819', false, '2027-01-02 11:15:21.72174+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 59, '\x1585ed3911878c334370585f6cec4425d221e57f1f6c05a8947be5b93e5988ad', '\xd12c7b0e281770e231a2bf7d7b38ab7ee3f2ec1d884c37877e6e9fec22a4db4415b826f1c679653acfa2caea6536b64c143b0ca0e647a7dee660138146418e2cd04c8790c845f76807b825e7ba106ba8e05aaa9d7f15d8a613d341543c5c390f2bd9e6595cbbe86c58ecdcc0982cbadd0b2f05b55fc9b048b5c30e02614261b6b2587a15a12a3a825eb1fcb89347ae4d16a0f0a384a7e5de102f8aca6ea5fe78f4ccfec3e976c870621b6503a479336e4a9560fda3878efc724aad551168f14e58df9d49dfae33b40309b34959dabaf1623eb65833cf103d114120f425313ef04ab3456867177287b4bcdefe5f44e97480568422fe5729ca1673a081dfb56e0441a181ca914a6063a86491274ae9ac42fde6d0e728d1eea0557049b9', false, '2027-01-02 11:15:22.295825+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 60, '\xe5011b9522c27fa0f0d258a54cf9016aa0f861d6c049484f75504b5532ac4fd7', '\xdc0f0a89b20c0198e98a98b710422d72c9cffe53be60678e79b293f39465f5a9fbc3af353f4ffd81ead81cba010a064de5172f7d6727b8766f9073f4feb891664874d4fe48e6cf785d28f4f24f8adc241b2a849d9cb67385641c57675b3bcfc05ac00bc579be43664727ca3e5ef33c2d95ff9bb75924091a03d72e2e323e5bd7b694865af14af794840c5ca9c41adf3e03c56bb40c1552f4d535f431eb6184636cd48fd7887a35142917a357691d777746994a4c13443784430746f2750d362fdcc8075e662c2aff10468d4ce033c3b09c654cc72e4798ce9c9e6ce0baefe39dd7ec7fe3ce3c4c6cbd14b8c5ce27ff50266c4441ed480544243e151001546fe92008ce685382ba31a968b47450d185cc78eb41ccb0cd600a0fb2dc93', false, '2027-01-02 11:15:22.295825+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 63, '\x5db93f861aa953a86faceb193e73fe430c8a0c84b48dfdb8d649418be88c8f5d', '\x7fa1350aeadfb646e240aaae4af7ef62eddfa8ec2e768d406b89fda846b13620585f7508a9a557601de977bea040aa2ca2a47a5be105319a17f4301a0c386a83a56afe481384f045d83b658f4fdb673faf8502b036ac9c5297483a3b0c01e40f7cfe0d7bb672f1dde31bd935ef7061cbe59e5e9cea2f6e660312fbe97b689eb0b078d97962c61c0f7ab65cb6d196a5b1d37dab728dadc70f0e0400c69ba6f9ea4299821aee4963ca865706d2e255348b68371caf6d780dfb69b0106557b3c95f44f11036766d390dcc0f02b6c7dd02649a70c8ec04464a9cf9bcdf8a38d7503bc4dc08e6f425ebba41ddbae0e97f3eb45255d68e0a18526bbacc107c2255b0077dd91115baf227a5ea94087193ccfdeb811e6cc6dea5953a56c041c8', false, '2027-01-02 11:15:22.301302+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 61, '\x71964eff9f2dd127270ebf8d9ba7291aa3bc24d0138f79ea0d4c1461cb7f75d8', '\x81fed16b32c95622436b31992d69b2b826fd49a06dcace859e3465a4da64479fa0403e3cd810db19a4b0e35dc81b5623fab766de92af69603c022b5217adb24ef566feb712ddecdb947c6e2e4fbe7d388cac4e532901d4ae4f98d1d03f3a25f1618add648388aa8a5dfa9326e12daba8d31b1582e78929294238c62737f914ee704fe5f77b95e259596e89e89bcf459cd63bc38eb875706b4d6e84adb91de8c2a665abda98d2611736ca9dacf06fe6065820235dfc00cc748294db7463cc2f34f2b3099c74768dd856690e51a36940a9d70fed5dfc65a2516cf19fbd26b14bf943b585f35bd2689055668d139fd336005cf4b0473d01ce97c44774b56a61c9178a07744ff4ed29f51c2168bac9012a1aa204a10761e143ee3b47eb7e', false, '2027-01-02 11:15:22.30635+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 62, '\xacb9a1e65f687eb8f9efa949dedd65c1d4c39e1e133a428277ad9b63140c2e18', '\x506bbe9b476b783e5256d0d2cc26ae593d8435025898e7ef483d565a4cc6edb55f0f2e0236f2ce31f6f88b6421cb789574a26757f53a2a84ba2b8b0063a476db17cacdb05dae433609ede5cb839675aa38aeb13b56e9f12dd3a81307b9be6bd58373ec89f1762f653a8bb3c819b9947f03e38af2b00f6c644cb386aae2fac9ce6bc3b8b1645997b52d8199e396b1383dfe482e8fca622b08f9a42524fc6972ace02c4da20979d4b48519ddfc4ddf13e726d43e000e74f9407e0e9d7c540cc35146546745af84aae6d2de9232fb28d0f0f96c6ca0472378f3079ff682aa5e99063b6249e325ad7688fbf561782d727acafb7e625a0e25b9df5d0abd8431f39930e35a8a8b074b481373797fa27d1ee182de232307f5163f36c4f62628', false, '2027-01-02 11:15:22.30635+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (1, '5e9ce596-3798-45cc-95e3-b739664e4387', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'CHF', '\x4c10211ea7e4e781ad16deb3873af76fcfd8a358e3e4199eef9b436db06783fa45cd42bca989d7445c02c2c741ab49cf66fd8f4c073b4a7812af09bb1604dd2f3799db321d55ae2f62c582858f399d8095fa022edf3c33a2ed94ab4d0de30f8a8b139fdc1304d4a47d5c90c94e3d680245d3f21802942ae41989bb0e57f835ce953eaeb02f9904387afb45b37fc572af0f60e62580bf05a8b73249f9b399b91f0d37e283bcd5f354b7dac79c917dc9e6c6a43fbf0d5e881248f291c3cc6a3fa1ab24f9c58a989c252dac85493153536ba9d098ed342822ba5e5827f0b6d53da8db612f1e6195fa7ded7149e928ada21b3da661571c1b8cd1ab3729425081ac5b31b1472295da38d25ee02505ebee28f9ab3301d0059aaae28423526e', false, '2027-01-02 11:15:18.375452+00', '2227-01-02 11:15:18.375452+00', '2127-01-02 11:15:18.375452+00');
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (2, 'fdd32531-2f7a-4288-9d85-0da03c4a219c', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'XXX', '\x9b872bbb3519ccb1ec0fd23ff28980c8283a3532c0b7272698c4bcf1676b69fcf4b1b75e1900417f2688236951dda1edef44149157f862de63813582064bacf01f92340a9e257370198ff1bd62a05c23697f93e22d7bfce8a0c90731550ad112458d49c7eda7bf420c0cfeba6984bbc87aecc279f18dccb0ff42df1a0f739d2b1682d353bc3569c3530ffcaba25be2d271838178b913a3ea04e5d39a9fb6aafc6364fb505d2c7603b178f53c2c1fe3119c5a365a7df53153864022d86e224214c4a965bf13f57500068a713896131ab5973d636ae4a8e4d1603a8f58e671de0fcba47d571c56aca22cf942821008d2cc5415b50de378e45679211f1c484a03ad861e7bdf4ae25549e313269d2ecbcf1ca27786a9f780ab816bacc3c0', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (3, 'fdd32531-2f7a-4288-9d85-0da03c4a219c', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'XXX', '\x23c9c66eace8cec27ee79caa9d149addacfa159223451ca448eaa43b9cb7f13e4504b25128289ce095e06eab111e8e0f39c2ad992807a74783e4d45d4ec83a27f54ac000c97b2f3fa1d945064e8f00a15c11560ac5e088c32ce4150ae5061fd96430daa9f784e48d9ae8ba1f777837811c4f5df21f10dce5637913cc85a75efeb16417beeae2dbf6670dcb1dbde06a2e5f942c3603e8b692eebbdccba2fb6af7d1f06fb2f6de1389dbcad64130ba17071cd8beffb3c98c802ebef215624ccc588aac58644506da004f6c73b692bf776442c066f96dacad06700ca0a8a5de918a25159bbacbc7e741e12e1e82199a1d881842b0432a80393bc684c14289affe9380de5b6963c3c3113744de75398eef5c518c34f67db10685bc515554', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (4, '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'XXX', '\x7149bffbe9a30ebe665716ac18c1f8c969b17471896b6ce59e41ddc4dedb878225bbb309c6da0dd3f8e6e722fda772a390e08c8d970690a28a1fd7840fc9fc2cd984a2df9fd83761a16f0d0c26cd0498c8cbe94bd56d8c2223d866e942ccf71125fba6a9d7de97fcd1626eacbcd8544918ce6dff2e4f34d0c31499052576da85d54e701155428527bcf67afcfdad34062c2c32116d6a2560edb2009859b8f9bc723d1ad0194c414993eb23ed55bef1cc07f02c66a9a085d49ff9d7f93b7da6e01b36ff93224702ea189400e700953f4a877dab33745865255f165ed8cb8533851fa0aee250a4f878069089c31259a8b5a943bff939472f6f2d00a1d63fce0eb2ac6da2cdcaa24aa8b465acf77fec4dee8bcd711fce9d97bd66f866e5', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (6, '72c625da-2b32-4b71-9e90-a3190364dfee', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'EUR', '\x5bbbea12ac1437b797357091ac179cc774bdb4e98fd9eaf709f303c12a0b2037165ad18f8541269f00018ac728da071666cf20a34bdb46e9480c0dc2ce49e3c6ee3bb0ef76bc6ecd9dce424e2bae5aaa32806835fc5536638d1ec5174e1d4eb72c6ef93fbb6777211cf3a1669b6d2427c9c2993c1ef1fac4603c2e498473f16ab49eb8932a39e9325523d2d37e4cf478b9ae364abc722730ec255f83895c15df8566d3bf2604135ff670cb4f75333ae29905a7bf65bcd78f6dfce55162dc6edb601a513641448f6e50b97227d9a96e69a138dc7a9bc97ccfa3d73c6aba3087f08b76287f08ef6c1f8820c3db08305254f74fcdd71a03a635bf85e2397cdef70e7c7a277f89b53ca8eac86d87389587a79c893bdcc7ca0229c0b86599', true, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (7, '172f5503-8b29-4def-84d0-6e84ea28c9d9', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'XXX', '\xac2369f547666370219fd8a41ce38b9086434d28044c39d9c4cd4e6928b226ce64abfa8e9f74b3c3f7bdffc8cc8af046f26c7fcc861455504644a4fffbd5d4a63dc19fe7b4478d350e6bf8e19318883cd28431e0a04e65f72eb7cac15f2a7edb695817c368e4380b1fc1af309cfc5746883a2f3d74e20fee40e1cd8d450cd45d2587a5433815c88647913b13796067666f8b402963107482ec135ef750a549a4d5e54e39b6369c7e54a376031e56552e0fe0840975be564b1b19c626a9235cead96bf85fdf2ef5c5081e96e6eb92711cb4e738eba07b9527d4985fbbe58a8f5037334c6eb6a83038f3c8e8c3470eca09840ab9b9a60fbe80a7ae6cc2cf4d4f0315340da453410db2046abf0b336014cc4bf99e9f0108b2f756fb4131', true, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (8, '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'EUR', '\xe2fea8e47c97e4ec0a5e4f14538caf3f2c0c3fcc4baf3815de1fdac5f12ac569731a5575701a435a0daf8fbd9773d234e8c9403574422085d88144fed77a3f37c5dc5b18076b5bf5b3ea7e8538c542f83cde0638177704c8c08f8b3f5ac0014326e638374a5d114df622e1949a4fb87d1e69d87a93726c36ea74d80f643330f6ee7cfc14c3db3bce9ab0795b0e82113c1fbfccd5e40e6c5e4ef95784e9605db22320f580e1abe43c822f52137403ba86e56d971c9346631b9898ac12edb2335464de32a5d3720f3e60fa1c600603c72e631cd9fc93e2999dd29d0f5f1a5d792a678cc68e8d4a162b9de05d29e791e396a4743af1cff9ea7722c8ee052ba0cf3fad2ff9e41a1b005dee9f41f0bf1af82de90d62ea6d65644cd4880a17', true, '2027-01-02 11:15:21.010428+00', '2227-01-02 11:15:21.010428+00', '2127-01-02 11:15:21.010428+00');
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (5, '72c625da-2b32-4b71-9e90-a3190364dfee', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'EUR', '\xe2a60dd353ef5d4d22165560edf29121ec07c74cee32fb096b644b0b6c34db0b33e543e1ebe50aae31d1dfe2f8d1876053e3e3efb2e2f447b99567d27a29751863382e8bef85b11cc6dc02689fb5dfdab5b1a2ab566682f78d09781fa1e84a2b8ddbd9cc1fb38d1848a97a5676442b3fa9927fd04b8d890d7797cd56d19e1a61c9a23fcbe1386d42d840d35091a738ac487c6a6445c572dda970f1d46a6c3eab3e5d079aefcc078d470303369d4573bd06e8d16c44b825673872251ca187623eec9ab81cae011f9d7f70558646d73d649c018228580be7dd5bbea1964eb56b29a1f009db6fafe2ace07e48f9d0b18499d597bca07012cf40d5aff4df34905a0ae03ac88dd154b437f559be8ec8c3f22ab46b6a345ef8c7e0b3ea9e43', true, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (9, '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'EUR', '\x7ae2e1542c9f4319c8b196b670171be6badda33906680b811005b5a9e98823a2b4feb9247ffe4b7878debb02de4282d43e101713f488c8ad4f1fb2b00af4b6953ea4da4263f504d754666ebfee5c3c1414f8168cbbdcaedfd160c4ed57272dc08ae0d18a95e178a57dbaf95170220b9b12d4064f611daa1baa5667527457586d0a2010b479c022429f662429a599bb986130e8d580604744d82a76e8c4b5f54aed89c5fddfc8cffa5ce9cbb4e61a081556fe2a38d5267b76df715ca18825d0fa319b0266b2224a187671fe82b2f9a1ea214d516dd5a5ecefc7beb96c7cace13d659e500e00a6768303ea2314583ef3c640aea6508e51e57a6073b35f734e8dd2477dbec10f89fbf2331d216716a4e6cdcc7c1da4b147af98544f7dda', false, '2027-01-02 11:15:21.092729+00', '2227-01-02 11:15:21.010428+00', '2127-01-02 11:15:21.051578+00');
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (10, '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'EUR', '\x8c03049b136d74101a04659f5b5cb24878e6d8de7faf3faccfa50355b89eb49994d888a862586479c69ad1ce5a6d44c366182fda01d7cf0cd2917c9de858d7beb85d8a3ede329f094abd1f4eb295c0d50365fac3fe1ed18b164b26dfb13afa41947735f8e5804b871d3ba775c157b669f545b040ba467b015cb70444e11bf9e7fcdab8c390c05590917ab9c6f51d75a6b42bce8a60c227bf6406287b2e9ff77214dbcfd9ca6dea50e9e7e7e521c6cfd101e4e7a2af8b125741c64c8de7b9bc21a9b996d5c49f93921d8ff7e98705be97f86d051c6b79a11b3d329636cfee70b318bd03dbbbe08403b7d07e1ab583278d3ef66584e5f8e991153734c178e8afb8fe163041b451f5c92ba778080c263e821691398cf0daae2712ef033c', false, '2027-01-02 11:15:21.336423+00', '2027-01-02 11:15:21.436423+00', NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (11, '7eab4173-622b-4a57-843a-be64ecb7a7d9', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'XXX', '\xdf233395da07e724b55a4f12aab206e87536b9f1f124291b969d5738a2da41511dae097b77ec1b3bedabb3d424674338060d980726f69eeefd3ffb682d7082a7f9a97b69028e82b42a3ae00906f330fa2acb38702ff42caff3420242125f19cc97cdf785fd04a4aaa95fb79c3ecbdca1a70f924fc4de60bd151bc2b584013cfa879b063987639a65c95532c6ce81753031daafc410b17bbdbcca96c0b504a2b2394f5ba31f6ed770fae510a33bb6a76eb26f56f1c9d9fe35d3cf447d54129cd5088253810ea5f65e5a39931beeddeb009133eab60262ea6a35ff69d4fe6b2e42bfc075218bd8562f398b70cf09f008e326948692c251eb6ef34e757d5de3a84caadcb869ea1c4053773117c57e572e120adda9639143ceb0386cf8ba', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (12, '7eab4173-622b-4a57-843a-be64ecb7a7d9', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'XXX', '\xb6eb1abe77a6527380309c97c3e11f63a403a1fe316aae9802bfeb2af58167def18d68c15dc11b88bb75608364eca9e93467f78fbf717959167d8617b845b2da4e3db7112d4c8a3d33cf427ad89cc925c91f40185142d94ab458273c9d8fad994f7e23e4896c39eb90a34a27a7c90baa88eae9cb9d944f8d3a0abcdf1bc809d396a8bf37cdbae982fcd8a7c4f6f9d9408c568584542643332fbfbd4f7b731136b1845bb527499c323c4ed66255bf4916d6312675a6996ecf27b378bac251e4d9b423e8c9ceed4ac091c71ff8cad3021b93790463d028bf74ca6e86366c558795a3c618500a6ea39a80a6750b61334e869e527e4edeac46eefcd1147bd66cfb9d89bd7d97c41befbce4df8a2caff1a4a8918ed858e8004105f34eff64', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (13, '94817675-7ce3-4652-8a73-388d728c556a', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'GBP', '\x0301755f06bf1ee55106d638af8f4a4ad7981dc86faf88e7f3da6c76e3a0cfea991db3d9ad2cec755f641c0d998fb94f12de98b2a5deb39ae50cefccb1c73438150a21394097bc553b0a86bf15b14a8be6e7be7fb6154af51a9852694d15e259781ce0b683998b825a70fc0970a2c77b0a9fe47d713597559b35fc9813e37915157db1b894f8ce866941984fdecba74f656e7916243f79cc6b1413df95ba2e95842eccddb5780ab55eb5bc855cf4088c8ed3a3cb6f62391d3805634a82a3ec64fad4b4cc8555314d42e662a360471de777601e41bd480966ea820ea27d7732cf20570ee36be5224d6593bab4c300d0f56baca9aed657a8b0567dcd322874559953d8d58a2154dfabc8f76cddae65ff09e9882a7658652f5540e6360a', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (14, '94817675-7ce3-4652-8a73-388d728c556a', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'GBP', '\xb2189b38fd471ce2c0c042f17be24d3c7fdee7f2977b9e967e4f166b1ede38a0a3b2e439afdef48e482c113f5a2eea460a856dd31cc456841802fdaaf7e0b719213cb8e4424d66db74b916252354cc90dcfc010ec6121d33d8297c5cae8d46f1e30bb5af25a8e9841ea0397f9c6888e16547101098da3de1a45bbd12717b5d97ae0f5b4df17130798cbd7e8e8098e2cf61b55e2bf8b7a2f4709a405d5f619bbdc729825bddbbbd4fa45371fd49f0316305c8934b7ede20c8080c8c163929749c548579394dbc3775263e7d455ff85e4edd9c0de566b515f7b76efd9b8e453bcb1fec720260e3e89c6c8ff980f4e5c8032d172d9ea3351475b27c27e358db91938003e781a7463d26947c0b88ddb1963f114b87932ed1096e36708a6a', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (15, '94817675-7ce3-4652-8a73-388d728c556a', 'fd826ce5-e298-4837-9af1-2fde4a629754', 'GBP', '\x70d4c4a35abc038a529250601a9653e89eca1abf0ad7dd9ff9e543f5ffb16619a1f83c71f3bf336caf3fd8346ced85df5c0a33bd2189493c0dbfe2dafded960935582b6b9539b3923697365c89c5119196b4238208a3bb599dbaa7672912af09e92c55a1225ed7140d7296735f0830fa4d32cb42eb33458a6032ae2e058bbbcc22b159d21639cef8b6d132493c547cdccf92a698e2fceecf58202687786eb4043c0e0afd31a2457af3521a171751eea8278d23cd2b61c3712c43c27729d0ca4edfc1081dfbb051e160ee5ae93ba6bca37a341c7237fd50decc6a046dc112793c490a2f968b623841432bf5dbbcba62782d6ecb59031eca66efa40a4c9652a80ba9daf8da9a202080a4e4d9b3b7431068b4c5f6817988bc9794eefda7', false, NULL, NULL, NULL);
INSERT INTO public.chances VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 9, '\x4283b08700265a8385f2cecc0950a18ac8d8cb01872e3e543c78c687d52533662d7e80ded6015af5545284746688f196a88e4f6774928f7fe9bf8384b103ea7914966e00a68a2ee95d5ce6ed8498a1b08a09d6cd9102e663a4972a89ca2e0f78a4558102fd4aab7bdfe721c02692d408305d19e2871b80caff8c7a86f6487584cd8d2139a052a43727f0a2d69bcf1ea4acc0beada6b7e92c8ecc83376d045900154db80ea10841960cae90a157ada30670d167506f7a5b10c7306d7a83285fa325c6f21d3cb2a34c235e5fed6c545ea8d48739ec7a3049b7a807ac2ad5e98ba685385ccfde1cef190874182f5452c4dfaab21e547fe418850e98a2d9c8a0f897b1cc6f5f0766630f4c746afa043459fbe6c77e757aab980439a50d01');
INSERT INTO public.chances VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 7, '\xa279cd55eb52ced55334053425597986637a2dec0e566b03029e2c48c8d3b984fbb8ab09811882e2c5f6d39c5e102f898b3f2ba904b98f81eccee050f90bd50aa9cb1c8c7d37b140873f0ebcf2544f330f8e36763660579aaa2a044a3c45dc2bd56131be7b6f0968f7bdcffb66bac247990d1d4cbb0649a5afca03b8e518d747337028707693e07b932b99bb18a99dcaa958c0ebf460fc990f0af6eadbce7808c8dcf5442f46f91b47246bf0d90497615aeb220f5ba251796116da182511aaeab381d09f28019090ceaebc6b1b23415b056e417daa079ad8ef4b28fdc4a9483139b5b879066197b9e0edf06472c34e734b49a6c9862da157a41b6de9e46b8b782fe28aed92dfd2d5c05b5f870f85d13a7847dc7b5f370830957adb21');
INSERT INTO public.chances VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 4, '\xb55a51f4cd29a3389219e0a6169caa1bff4e7fd3a2dd0e2559f2b0191fb952032ff87da045942a360b5bb589ddc9c3f655c9099703840536342ea4152de33b84280db081d0c7872fe0599d4d88fbb1465f66b9cd774bb1a941777aa7e4e8f330da9c4ba6143ac6067fd6c9ec1aad7eb0bb408ba103bb8ae3be640fa175b3e6cac7d89f135324961aa85548fd9f26727a4f57b7b921fb7702451cf484e3568fe82442599de51f9e79fc075000cc8deea82867a80dfd2791fce5e7fdeb02409412659fd84a3c2035581747ab274254e64b6beeb54eb9a82dca24b561108512b15d89282d7ee11c5ef000d8032f0579e60c9bbf4356a51791dd0b0a3132d97e06d0a2ec16b0305e8607bfaa063847beb8692dc1aa210b2ba3fc629157b7');
INSERT INTO public.chances VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 10, '\x9d93707c184a1593251169bd405d0c5b34b7df8948da47b842d1baf641dfba4cbc33c930fee51bd16f27bf285e8c19ee3a5f22e59f0d3435b7cddfc19b84c717d51cb3a9ed023f7ac37512d0d4ae38664e283b66ca435faea0553c3e1e6b020f263b5f2e2a2b6919407af842691717949af2745df3f5f9f9065724b25a00ab9a7f56ed47cc97b7db773e37e65b810079a3b1b70ebf8c6c1b596cef8a5e93d636035b6d90f7b7a6aa2bf9f9e49c66e38024367e2514bc6732af18c82b0dffdfade88016390c15665216d8585e3f9a2d369d169056b8f7c895a357a4e520fce1ac4e1d850742bf036eaac32707c997adfd229de31c3311984153376173c5158717a45fdf0a4ca3d8d53ea24e48f7f9223eb10663aa533a174a55bcd4a1');
INSERT INTO public.chances VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 12, '\x89c15eec8c5ad553a55273fc916deb0384cdbb22704325ad8ac6a882308695d1ffb1993f6bdaed3cdca4145c1b51c5f8ca0ce30128c8519b956b02d79dac48849fe332d652afe5def3cc703ff4f20a285dbbd6c99aec4af45b132c0c3205b4701b4597539b1a34d2026d8e27862a061680c58f5c25c75a84ab56227009a61c380d5ddd569728d7b3492dae1e3f7e68669285a9448557d665288662f4aee37097334ea32815860489da0ac3635781cb3128567d3cde3b2f68c6f82083e419051af6f7c5b4c7199149c9bef206ada5eeab9473d1b065c09255fe1acec482fd5b2a91d20844e402eddb502cf5254bc029531776727f1dc22088a3c328b5fd079115e5198348253d9a19ddb6db47cd59e4154e7da5c47bbf0651a51296be');
INSERT INTO public.chances VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 11, '\x48dfb9c1ced4bd35a276f214e2bc248f7d6d03ca62eb8ceb644b330d93a78876d65b62429d595d065d8500ef45505232d9714e569d77526be6514d34b7c7fbe192fc23c61175d8cca1634ba4f061e6a43c640b0ec67fdfa124c019c9fcfd05191e6323405faec1ffa5f26ee50e5f7c6873b6346cb453ae90830f9dbf9af8ffa5844bd0bbca5e66bb4f9407f2b69d3224dabbdd21d34eddef8472e1f0cee86799c5d574bdf63c099e0d767c8666c0096d1acb7ba88fa92b586b21b7168a524c58c41ea14cc547baa4754eb8cca1029ab9407a6705169b340cbb257a08a12d90f0575743e7c9fb2eef27a101d73a00e748723b585e1757bb69cafdd3e25700a9490ad882d5827ea7ad378aca8f06c90480736db3d4719fd41eba5d9b0a');
INSERT INTO public.chances VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 10, '\x2fafbfef2db279b1c764439e3cb94dab2643fc3394f3d33bdacd71ad08ffcd440667423d3e70744bf019f8b44191199aac6d4551650d5e5ead646778ce537b3d6db198cd122070105f5525196acead1093df6ddfda94b3d772f3f19b2e1205c56d3e93fceca6600b6b688ce952d6dd33f7987c5be18d52350b51439ff1d38f88cde3e29a02ddcf30855b5e93e00afdd4992c42a144935108f106b76c9bd7b09a999f58f7595bf47aee9f9a5ed835c359a45d32ba3a2dcc46a5a5b4e01a39b4708ae54e4940067848857c41014fe8e9c996f9549ba419da94caa64f411f93bb2fe4c07ca92db985e023efd0dd6f5688f383e5265453b21babfc24424fa60eb503fa3eb2f1644c1e7e0e0578113aca29539adef147d1a915064d01c3b5');
INSERT INTO public.chances VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 12, '\x64203d2905edc3b2f99d7eb6ece8e75cd0ffcd3fcd0ffe4bc2ec81024e99121a2be22fa84ba426a581ac14c331b176ced20eb4f0be9a0c337bae4d7fafa6e59541f3f1e230c1ec052ddf3517df62319e830e248ad0b54db56140b2bcb4b27a376fae991884462ca325fab6eeb2794b3314aef40d9973d1bf150cf707224ad7c688e2ad74cc491011bd03a97c01b2bcee13561b8b523a8dfef0592beecfe084d3ff302b5ea2df649c910c86b4682c8c5832db27e55f11623b4083ae2d94079df238f7addd46ff01419cb5cf1ea3d8ab18029218eac22fefae2abd98c0c74b6b73ca0b7a3f8f1a8b0cfd48cc512fcdeee7455d53a8979764a27aaf14f0c38e6b8faddb7add9076d5d65be2ca385be1548c4a364cf80c1d70cd4a7c8956');
INSERT INTO public.chances VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 11, '\x81f5fdc455546b370aa3722caaec6d3b838470ca4403b3648343503841d4f62482e15f3bd1822335e802d75ccebcb663696f39b56aef10ab804352c3dc611597f47610433bd95964c4f3b99f3ea2dff7c337ee1e90f34d4bbf47807252aabc8bcaf4bacea1aa77592b87befa931622088ae3f10a2f135d112f33a32ae098a684054968932cc5a3c8ef3561e8a28028bd35c9f55f47f9b85dabaee0ac43a8681a54156d410d1255cbe4d9aa791bfd770000180aa4aa3b0bbf45981a97feef79032220cb0da8fac8cf672e5e69862fc5e69133e3e20705f4b52a5e314716fc9bc30f37d271bc795fe639df3f645574d08280690d70bbae80f9418eb004a8c01e94068d53e7cd75aa2475498b539ca689b1bf744b0b22bc11a8b7a17697');
INSERT INTO public.chances VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 29, '\x1ce972ea2bdcdec686414203b025f05c7cb469dd79264cd76e95ada0fee4abaf79c035455e880c3b5f19d9f8ce5c3e209f54f259cae60b6939e17b7ad22af05996f1041050e54c7e7f981e0c37a26b20754d1d902041b7de689e895f525e90fcda5fcf83bdc1fecdafaf991450d2db600ddd43e792f36ff6c06c3d9e9ec941aadc5f8ccc3fef88545b08d61917dc96d7b8dfbf992a5eb4cc0b7b0ece6e9563acb2739383a8d401e479e6a3998ec019bd25ba07e0aac3a0c26b5e580f51eb94db67e7843f85a8b2bdb0461b870c0a19a6244a00884c0ea25b28b3718eeaed84e2783382154f7b1b7b538c45a1016647b4cf77d1ca41cef99fcbbd75eccb1eb99863fedf6adb6735e8431fdb3316e8ca60b3ce2c484577a6aa89898eeb');
INSERT INTO public.chances VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 26, '\xd99383521826ebd18acb18a88351170d1e4988b99304e709e307da8715385b159698cf456aaa4b585ee0cd18411ffae1a783f02d7eddb38b07ba617c411a22da8fba9201fe1597f004951617fca3b2b18298990b9a317c0207b33fffd61442f38bbc7373f5aa289d690f8da0f866671e78bb1f8c4723679f360e2c21955b6578af35fcdc7cb072f0885ed5f3d39d9560d58fab9e9c5c33feb7f91b1ad42d87cc54c4792577800e4b476e2440de14d0929ce6c66aadf9afa582265770167756b18fed3f8bc06e8ae1e1edea8eefa0b7e4412fe99beacea01b8b6ce423560edb9ed9413bc2bda496dd9f965477d396267af67b46c5102b92166b597d0385bd9ee505fdf8a924525ffa97448321dc408e965b8606a08f373d780b2e3b59');
INSERT INTO public.chances VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 27, '\x83da304ba4a0e8601aa9afdcae77f6ef2f6c1e06b7678fc3d30880d7e46ce648201d6622e455b16c4d1bbbebb01dcec9172735ec6c8d3e6a01a0ad086ed730528876e6a611ed94b08391d5fafb6e8c7d2bfabf7389a317a2de3cb35725cbc73cf6a9c780f723c80a5d675b053a9d14dd645c86d783374b7a8bd26eadb76a6bde492051b1e8fc616b9429f81bdb4fac694da95036aa279a97a769244bb953f5951f3eeb08143993a1073d511f0aa66e934e4906eeedca2f5607c4ea653fa1eec9b118efd9b895ecccfbdb8d89afe393ed95bcd4155be165859d6c6b2fcd918a7b7f77470a422e9f144f32cc506aaf3ce09a63558d578ade94a087f3026bbbe1a39198f8d3e0de13c54a0adbf1216c1ea61c121accaef19056317ce713');
INSERT INTO public.chances VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 32, '\x50a23cd132869ca5a7001ad3491222b03ad0995d50ea3fa610b03525d407c8ac52448917cad01ca66ecf576ee835f138c692d07e5207fc0d0ed1313d8d46544e5a61ab74a56aa384fc67a0330b0bc2e9369319aee249c8eacc13a3705c6003f03f9fe1c3b4db5c6a434811ecc6eaf50ed748069d35707b3e03d56eeb43010c408a27a184db50bb7fcecdb50b7f41cbd2fb280c6da61ccdd24c9701a5bc5855e9688c080277f281609614581885d6344bc1ee5f115ed275551894fc3378d5555bb2b382e4af0c542f58367293f1b90a84480c0fb9392f5a2e7539d1242093f5c25081d0f57411c7b8e92991e0f12c1803639216b7bfb06f10579f631539c6676d5afb7ed72b5b79a724822cb9ccfe5e1479abee2639f08fde7aa951c3');
INSERT INTO public.chances VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 33, '\xaed6ab1d1ecb77add556dafab761dd7f5abaa46de12ba0ef0a392d8b4c64342531f700c9da6ba5e13006dfbe242c3e5b564a29a56dd3be42e40907c89700a6cf9d8dd19bf1147efb5c6af1ea212898c6c7650508657292216b5ee3e61f331481734c28123c734e8050650136f0e37c96f74a38e6d1b32688b0f068d8558ac2aa5912bdfc996eedb12077e7aa4f00913111ecc1bbd004287be6afed0864d77223e289215830dd192b6054c6f490b68fee53d97876102ff3d5f186abf9e0a818905870e753687d2ef41b0d5261ea7be8ec1a7f3ffc500713286ac907eeb7c7942be3165547b91b7658bb8d256d4f307a9fc125c3a759436915982252d610259c6b235a723f61f6570e9505b0e98cc223900bed634c71deccc227714ff4');
INSERT INTO public.chances VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 31, '\xdf9f32dc5db7546afe3fdc1f65ae8c38c06e58ac3bc5f81a2b1be988c8d1ad9545ef32b90000c88b776eaec3669adc1dae12f693a9125bd24faa0937a41bbf90801f52f45bb19fd816b8417371056068887ecd5f50f5da56de695f891041e4a84156ae5e01e06a282e11411234d0a4df603765b1c1c6e87adb2bd19a1419ab9150963a1b44323c8f9a343a7d7cb7469ca16c0a5173711b966c1c4afbe0d87386448a75d5e6b3193cb55517f0d9c8acbcad33bb162185b358623f829b9e734f53177b986149d44968769163c9d9adbc5faaf3e5af6f6004fe7796a163d5dd0a4db3fb31d5a6d2a7b946b94023d7ea7b1fa432401e09570fcf6be36eabbc1a04b9b173db6522a4fd31a1844070a911294badfbba74118906d1a054e68f');
INSERT INTO public.chances VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 44, '\x0f9f823673e9a6427e1184e46344fceb2cc8ea999dc80e61ceea3c5b3272f0c4c1b99cac251dbe259c4b86ec1f3637824782f42a33cc4081cf72c2c78c7b4603bdd9db274fb4eabddcb2ad5859d6e386ec55ac4850715d397802274a9b5e34d15df4ab67b60426f6bd37eff9ad7fc25bb23f913a4969db16f2efe5d8f3de6482eb7bbb67b9e3fbf885eee0779249fb584a4bc2abf31e225bd97ff10c49865ef38e92a3c149bebce474d8c7d74b1d43dc0277f775a7c35948b1972f36e2d884ead19e01a362992f3f473c31bac39d242b0c9ed186e9038b91bd28c1b03325bbff371c49aa9ae96209f45621af88c7b054613f9628ce1df27b15c4e45ba1a7b0a62cff3e51259d2dd6568821bf6f7f22923cbd87b4420831ede73da3d8');
INSERT INTO public.chances VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 42, '\x93c3f7f1f35c4d02fa69083413c8d92ea95482ca702627ab1d13df6e1e0425e4d872ff7b8b1e057141a24dd36e8401103ce179582c56f23a2e5c22f29b5b0a37a1def4d153420e97e847836e0410cc6fca63d8ac34bec3eed855cb60b1928a531baa5640b46b601d2e460634cbb946c671b125a7a6c0385f68a395232fdf7a805ec1875ab68d83a32f5c324cf1d254ccbabfb61610561cf86bf807f6d64f245b1b31bb89f6225122903b626c0fcc2eeaee101d63cacd19f0ab01ff5885e6f1710ba2f5b99269650df4fef6cda9604703bb3351ad14d6cd153516da6f8455de655188fc6921735d7e591f9ac52e3c834d08c1838f1d36f4f62f6dbba795054a3549e5b1ebc4cb392794412e36d7dc9b9bef1044839934a621e4d78460');
INSERT INTO public.chances VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 43, '\x21327e44bf1e05aad960bdf7fbdbdabf9adc4c7edab346ac4f0a385853a2772661d3b8b4b550f05e7cc68a92d9179c174529e5fbc3d57d5d8350fdf6ba96c2ce53c8635465e902230c67a81ac45f3c88b205b42af6c8e61ae082852e6dcb4bfc7008fee202a8a76c72a296d86db45efbaa18f170e20e6c639c17776d7b19017b67b6c3de6f6b9d164982fc4ee33b4286ed95316454f2b22507eadeb51dc1b333c5c367a92ffccc24f395b4d09c5d952cb798b5539e17d85ac749762e23a1282eb0b3cf0d5556cd55bfa7c1ce7773ba5b6ab8e32bae97ed91c741da5a23c99c0d6f7ef4f1573cad54ea61c6b0890bac0ef1352d0b729c1d1412fde17ede705b471308af12bf590cae30307ce5610745b1a197ca79b817ac8ffbde9039');
INSERT INTO public.chances VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 48, '\xa075d8ce29c73bc8641e6f3de2aab804ee5f78a2bb6f9c9e67867d3e3ad3d704c9a2d3a02f4b3c418a0fff66b4d458ac108244ad0ee2c705f1d9e494fa222684e4cdaaf14420de98a43de144c0a2f5b2eb8b0e7f38973b0622b1bf48c11a281592f995438844aa34894a8ebb9eb3301b1543bf0f905f9999ca113474268d3266e26ad37b2bb63d221e48dbb8339fed9ddc2ec7f83070318dbfde9484b230009148bf03c3db8e1d4ab5d1fab7bc2634a796e17d4a6cdb718e3edacede16b24d300a6e9e605fe17e086c547a3dfc913ace2a4d9a2c1d9ec4df60488c6e2f3cd9fe359fab3fdf7bf1b8494254d39dc68650b24c787bbd02b16dc3d80dc1ff1b45c7663af1c15e24fcb4e3b5bd16363fe26b4f42e2e573107d492dc0d7ed');
INSERT INTO public.chances VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 49, '\x87960814b8e0d552571ec34af4bb3945dc9cc576ac49ef5e4bb8a91ea06ac350e0e978fb2ac91f4c61e524f8ac7adb5d5211cfb526bdd5476763cba99be734395115d8edd34ece14503f79da31198b0237e78e0e1f763e53c4ec6ef0a0d14e3d18691a7e39042329c532f1e36133f453d75b3bbb358651032d1ab04123d7bdb3a0338437621521cd2177533cac5a4326e4414833cae5b89b52ae79061c9d786c712f93fdc1e62b275a9400c40b242fbd861402e52c361beb129322aaee1ac6e664aa14487ed8f0a6bc2345ab99c10d8f536dbd42d6209fe6b5831823f79e23171ce9f6cc51341cd00dcf83fd582818fc5eefea7262b8fd46bb3345fb9752b76da520789f6fb0fc15a54d906ebdc048c8e3928223f55f1063eecad48c');
INSERT INTO public.chances VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 51, '\x0af71c1d127ba6364d1e333dd84cd801643fe820b8434b0a4a99b00766ad3a2e38c86bdb1b031ca2ec50806c99fb808693f69d1239e8aadaea30dba7f4104a4b11bec25bcb811fd1ef18bbf3c2fd6c48ae39c0167c54e6c9a34dddc3fcd932ae46c6333d9f6817549842435820b92c009846123f206510fa908bc15c304e69a7153332dd51a2acf7b00376757aa9ab2bd8a312495550f01fb90c400b0a71a3fcf837294b58426fe9156c12f850d643ae8307141145e0e294f19848636faa7a1fe8c645897f151d1fd89d4410460cd3a494b964094eac2da7d7a1ad01cfbf4a97e058e162b0a008f1689826c0af10b59abf905f21eb10479d3231ef793c73a26fb8de674d93114541804b11c52cf25a9e83dc8861ad256a01ac1eb148');
INSERT INTO public.chances VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 50, '\x00e972a18d7121192c0f5d32b622fc9f0f7f227ce0b139897ff5ac7e5d149a25462b5c51807d8f6b1619a674dfeddf08ca558e1dbc5da630c8068532ebd1c3a585a1044f23b17a14e3dffa6c281d312cc232435404b15de514874f41f17598b3335299f583a932743db002f6f58ccc030eddf15193c4b77a96b392ec3c46edfeb9dd8041d13c5e0dd179264964634bf460326d2ef24b32d5e8009feb8bd45d41e203d0f5eb78e17a2fbf44a2f6c335e9dcdb2c8f3652d2a01465f6c40a671ac514e9a3c6e7d26957160b091146e10146ed8f232abb7f13e1b0eb74015715d8b0cbb9f6f069c6b5c5fef10a4e6f7c5d1ef7255baeefd8b9e3a7ecc033ee9d065139400e738a7c23089817e352f69f97e6def0ea6644d478dde9c5f682');
INSERT INTO public.chances VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 52, '\xb783d4fdf810efdd595383887a1ce83ad9d8eef1790ca9732a6a9a11d87aebb17081dcd6ce8f02c07af6fc0af340e530321a2582699dc629a87ed443ef2d5cd52199800bc3fa146da432c2eefff4163fb9acc20581bc15f3bffc23cd485003bf5ebeaf81dab6ea4a14851d0d6fafa65ad0bb759982838830a3cbe357713257430d58541adfbca7f4b69ea03cfdfed16c1968472b3478f0ac270bf5f8184d49e1270c13486cc6bc3cf38541f7dd401e485614a24cfd1222778ba3a117b00caba5e2cd6d53ed64f7f1ac6d5e77993520472201619b44f7532f59f5620cae5d9da37ef78054a88d34a428d2ca917e5a23f272c0771d5bab11b68010b12e8c05f0833a2c7e2c19f7088d91dec457612fd831f1806718e501584549190c66');
INSERT INTO public.chances VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 60, '\x01a4ef982b727ff3cf4f4b5aa65e68bbc33b1dab22e5b96a7f393304daf5c3ce0a90168fef308745f6d797d9eb06ca74c51620016ce520370e78260f117f513714cd98b420e3c45e4c89cc12e91c38b70af4e2984d945a8e9aa457c40fe30c86a5fbd5bed4cfd8dea84dd049de7e6bb361f33c62558adc974fd57056132544659fdc4562aae9b4a1fd7e09b499889d7525780618af6a403feda3894e305c4609a8a50d87d0a3018853cb8b302c64823394761a5674e537f8a0ed11208e4752619ee1e1b7269bea61d0d38564d8eafab4c9bbb69e1f0a1ab6d5b2f1f903035284f66b3f1ce63e06eddb0cdc6ecc1c1b4995ded90c0c090781ecf3318e3263c2691637e8e8f433c10fab513335d5059337cee5502d95a789753fdbe3b1');
INSERT INTO public.chances VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 62, '\xd7475b222c8f73bb4f1db6086d6f802f2b3919204f3c373f71f48f47379b7721cc7587be3a2ea523d726a5ac079dd0d622fed4d1b5a47064a55a1edc326788edc188dc692577aa5bb40540e416e99bfca314567e2d4ebe944db9c864353a67c4a6fb7d3f58e0be0b3923bca4da82d301fb4802679fa184114b12c85a200837e254e578cab4d233fb40515b871b0d3f84abe9a4a68f44a74811f0117fe135d270c3ce5c949f3d5e6925cf17a47ae65611396b5126d38ae04c9b93c1b4dc4eaf3e0316058b8a51dd73e2ad29356796228e564daa470070de1ee98be0386921f9d1b7a1bec55249ff239ca7b7767cad42ead8af430dc62563a5755227fe05b1436a13513d13dcbf83b7208a84cd0ce5581cfe2ae139d02f413754feb9dc');
INSERT INTO public.chances VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 59, '\xf9bf6e03b157ff31c12d78d6657fa628513244230bc810443f0984f6e5a39f643285100f94bc21578a5cbd0088f01f1f3de47a6835997107ed6619e927052fc456bc5038081c5cbb251ed8ac432433be84b8b6e929361961dd1bc8c428d7ee9248c29cf293da555aa0c049bd57b4d5c32da668fddc210b164e5fa19027500a165e8aea3e2cf0dc8676ebbcaeec05f3abab84035e2183469c75ecf162e293f3f3dba2a7507dff0101bafc80c682c400afda01be08738fd5e025fb723fda05b9a87882b3e333023bdc3d61fd58646c532b5b556498f2aefebfb577ede9914f1f70eb817986e448a737a728e13fde58fea6799ec372c1f275ddd6eb9ad87a9a31beeff203849fca8c76a2374e9a84301463ce26fbb14bf232e45a09f5ea');
INSERT INTO public.chances VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 61, '\x663a37590d726bcd4065e0cc5325312e936da503baa1faee9c079d54b875e8cab857a36cbbcb2a9a855be222a979b100d2508e55691e45f853402ce338d1acdc193bf84d0c000fdac942be5e7105019e8a03a253e87b777b7c97880e1823cd8a282d375a1e4ed746d11010f8379d55802cc9dae5ffd3c30e0d0e9fdd5a887b953cfddccff746eb08467c556e3a68f36a42b61b0fa2679dbedbf828a9b361f907d547d24d8f72c0fdc0f3f6a663fd295c7b19879a334efd9d6621a54bc867b5dd5e1a0f9d1b7e7526028c6bfe6b3c3d56c1da3207ecf148e1122046b07d6176db8c99dbfcd896bdcd992f1920dac951d18efcd560f3a8f9b4de7a525eda00f24ee1d4cd7f5034a0e72e29d60db29aadbd0a33a39ba95a5a1d31ff66fd');
INSERT INTO public.chances VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 63, '\x6f258c19d8d8b5db2869e7d1152768c1659a6a579f589777bdfe84fd6fa9c0100fb1da5321b393b8635cde15d1bb1bc8cc0100973ed4d7e20b5e9be27d303656b66eb72ed6f0d26e66112ec6934dfd06a2f8738169b9070394824d95e593417ffe29fc5aff63968a3f259fa654b2717b5657fc0ad8f71aac7c8aca7a3681a8ebb20ab42aad606464d19a9093dc730a4a3d5bf0efb743b3e41e65bd773cb0c52dfb02279aa9e5e4b07f03a125b169b8925286a50eca53e1c1e7b98ccfa5c0737567142f9db73333467b9504916b0d74fbbbb94c8b6d05c3a2eb3f4b8ced575ee91550b9fc904ed4ba7cdcf98f0c973adb6ac250e26ee6ffda364b356df1bdf2704bd492336453477e55f73f4989983d39808bd9ecc943ef9a7dc3aa28');
INSERT INTO public.contour_bases VALUES ('3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'a214d0d6259101a1f24f3fa78910fb3dc8bce9f5f3d56ce95ae22352bc22751a', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-96,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true},"terrain":[]}', NULL);
INSERT INTO public.contour_bases VALUES ('3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-96,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true},"terrain":[{"digest":"b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68","name":"hills.tif","extent":{"north":46.9995,"west":7.0005,"latStep":0.001,"lonStep":0.001,"rows":30,"columns":40},"voids":0,"lowestMeters":7,"highestMeters":148,"bytes":926}]}', NULL);
INSERT INTO public.contour_bases VALUES ('3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-80,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true},"terrain":[{"digest":"b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68","name":"hills.tif","extent":{"north":46.9995,"west":7.0005,"latStep":0.001,"lonStep":0.001,"rows":30,"columns":40},"voids":0,"lowestMeters":7,"highestMeters":148,"bytes":926}]}', NULL);
INSERT INTO public.contour_drafts VALUES ('06c43e9c-5453-4611-8199-2156a7edf4b1', 57, 1, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', true, '{"entries":[{"transmitter":{"position":{"lat":46.975,"lon":7.02},"serviceMeters":[380],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,530,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540],"heightMeters":25,"eirpDbm":40},"warnings":[]}]}');
INSERT INTO public.contour_jobs VALUES ('work-out-contours', '06c43e9c-5453-4611-8199-2156a7edf4b1/e89d307b-bc71-44f2-99ce-33263932b428', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, '2027-01-02 11:15:22.115775+00', 1, NULL, 3, NULL);
INSERT INTO public.contour_queues VALUES ('06c43e9c-5453-4611-8199-2156a7edf4b1', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL);
INSERT INTO public.credit_limits VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 'EUR', 50000);
INSERT INTO public.credit_limits VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 'EUR', 50000);
INSERT INTO public.earmarks OVERRIDING SYSTEM VALUE VALUES (3, 'b51b820f-46e9-4488-ac97-fb7055248c84', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'EUR', 1000);
INSERT INTO public.earmarks OVERRIDING SYSTEM VALUE VALUES (4, 'b51b820f-46e9-4488-ac97-fb7055248c84', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'EUR', 800);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (1, 1, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 11:15:15.256228+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (2, 2, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 11:15:15.27196+00', '32797cbc-ef7e-4b1d-9dc9-6174e8a6a7e2', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (3, 3, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 11:15:15.572644+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (4, 4, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 11:15:15.660133+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (5, 5, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 11:15:15.672317+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (6, 6, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 11:15:15.681914+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (7, 7, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 11:15:15.695022+00', '46d7a96c-487c-4b4f-8ae6-1b365b1d9c34', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (8, 8, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 11:15:15.709146+00', '6d810a19-b586-4e8e-9e32-04f0e7f63f4b', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (9, 9, 'MARKET_EDITED', NULL, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:15.743012+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (10, 10, 'SITES_EDITED', NULL, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:15.805709+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (11, 11, 'SITES_EDITED', NULL, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:15.827774+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (12, 12, 'OPENED', '5e9ce596-3798-45cc-95e3-b739664e4387', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:15.854468+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (13, 13, 'SITES_EDITED', NULL, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:15.90474+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (14, 14, 'SITES_REMOVED', NULL, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:15.907099+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{far}', 'unlicensed', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (15, 15, 'CLOSED', '5e9ce596-3798-45cc-95e3-b739664e4387', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:15.946317+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (16, 16, 'PUBLISHED', '5e9ce596-3798-45cc-95e3-b739664e4387', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:16.067403+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (17, 17, 'BIDS_EXPIRING', '5e9ce596-3798-45cc-95e3-b739664e4387', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:16.22764+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (18, 18, 'PAYMENT_DUE', '5e9ce596-3798-45cc-95e3-b739664e4387', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:16.238772+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'This round''s charges are due at 2227-01-02T11:15:16.064869Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (19, 19, 'BIDS_DELETED', '5e9ce596-3798-45cc-95e3-b739664e4387', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:17.307397+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (20, 20, 'OPENED', 'a5fe7321-aaea-444c-aa5d-0b53defaf545', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:17.335908+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (21, 179888851835077, 'DATABASE_RESTORED', NULL, NULL, '2027-01-02 11:15:18.353627+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (22, 179888851835078, 'CANCELLED', 'a5fe7321-aaea-444c-aa5d-0b53defaf545', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:18.370382+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (23, 179888851835079, 'PAYMENT_DUE', '5e9ce596-3798-45cc-95e3-b739664e4387', 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '2027-01-02 11:15:18.410427+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'This round''s charges are due at 2227-01-02T11:15:18.375452Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (24, 179888851835080, 'MARKET_EDITED', NULL, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.425908+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (25, 179888851835081, 'SITES_EDITED', NULL, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.466002+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (26, 179888851835082, 'SITES_EDITED', NULL, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.484605+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (27, 179888851835083, 'SITES_EDITED', NULL, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.499032+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (28, 179888851835084, 'ZONES_EDITED', NULL, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.562844+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (29, 179888851835085, 'OPENED', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.586144+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (30, 179888851835086, 'CLOSED', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.644295+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (31, 179888851835087, 'PUBLISHED', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.742318+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (32, 179888851835088, 'LEASE_RETURNED', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.93249+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{pier}', NULL, NULL, '523d5860-3b2f-4e28-bb2d-e0bf8e0113ed');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (33, 179888851835089, 'OPENED', '2a01eead-fbb6-4fe0-8ede-bf2510a772d1', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.950244+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (34, 179888851835090, 'CANCELLED', '2a01eead-fbb6-4fe0-8ede-bf2510a772d1', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:18.971466+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (35, 179888851835091, 'OPENED', 'eb518c85-e703-4d92-b44b-7fc4daada9b4', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:19.017154+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (36, 179888851835092, 'SCHEDULED', '69ee2dae-f5f3-40b1-bde3-2f4de643a654', '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:19.058953+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (37, 179888851835093, 'SCHEDULE_EDITED', NULL, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '2027-01-02 11:15:19.078794+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (38, 179888851835094, 'MARKET_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.098951+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (39, 179888851835095, 'SITES_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.128089+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (40, 179888851835096, 'SITES_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.14121+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (41, 179888851835097, 'MARKET_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.153311+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (42, 179888851835098, 'OPENED', '45abf12d-51f7-48aa-8cc0-96e0223c0959', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.170989+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (43, 179888851835099, 'CLOSED', '45abf12d-51f7-48aa-8cc0-96e0223c0959', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.227141+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (44, 179888851835100, 'PUBLISHED', '45abf12d-51f7-48aa-8cc0-96e0223c0959', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.311322+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (45, 179888851835101, 'MARKET_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.341336+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (47, 179888851835103, 'CLOSED', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.402684+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (49, 179888851835105, 'MARKET_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.50255+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (50, 179888851835106, 'SITES_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.516798+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (51, 179888851835107, 'SITES_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.53797+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (55, 179888851835111, 'SITES_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.585557+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (56, 179888851835112, 'MARKET_EDITED', NULL, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '2027-01-02 11:15:19.594458+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (57, 179888851835113, 'SITES_EDITED', NULL, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '2027-01-02 11:15:19.612185+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (58, 179888851835114, 'OPENED', 'ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '2027-01-02 11:15:19.623612+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (59, 179888851835115, 'CLOSED', 'ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '2027-01-02 11:15:19.657257+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (62, 179888851835118, 'SITES_EDITED', NULL, 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:19.781962+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (63, 179888851835119, 'SITES_EDITED', NULL, 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:19.799668+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (64, 179888851835120, 'OPENED', '72c625da-2b32-4b71-9e90-a3190364dfee', 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:19.814206+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (65, 179888851835121, 'SITES_EDITED', NULL, 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:19.836589+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (66, 179888851835122, 'SITES_REMOVED', NULL, 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:19.837346+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{removed}', 'unlicensed', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (67, 179888851835123, 'CLOSED', '72c625da-2b32-4b71-9e90-a3190364dfee', 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:19.862929+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (69, 179888851835125, 'LEASE_REMOVED', '72c625da-2b32-4b71-9e90-a3190364dfee', 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:19.991896+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{evicted}', 'unused', NULL, '16acbd50-4a34-401d-96a9-0ba403618f69');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (70, 179888851835126, 'MARKET_EDITED', NULL, 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:20.000455+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (71, 179888851835127, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 11:15:20.016239+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (72, 179888851835128, 'SUSPENDED', NULL, NULL, '2027-01-02 11:15:20.036057+00', '902304b8-9874-4d29-a1ef-dfae811910e7', NULL, 'unpaid', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (73, 179888851835129, 'MARKET_EDITED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.047024+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (74, 179888851835130, 'SITES_EDITED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.062693+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (76, 179888851835132, 'LEASE_IMPORTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.116305+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{old}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (77, 179888851835133, 'LEASE_IMPORTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.118099+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{clashing,growing}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (78, 179888851835134, 'LEASE_IMPORTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.146848+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{given-up}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (79, 179888851835135, 'LEASE_IMPORTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.17098+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{taken}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (80, 179888851835136, 'OPENED', '172f5503-8b29-4def-84d0-6e84ea28c9d9', 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.189368+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (81, 179888851835137, 'CLOSED', '172f5503-8b29-4def-84d0-6e84ea28c9d9', 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.233151+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (83, 179888851835139, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.375019+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (84, 179888851835140, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.375799+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (85, 179888851835141, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.398883+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (86, 179888851835142, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.399742+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (46, 179888851835102, 'OPENED', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.356991+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (48, 179888851835104, 'PUBLISHED', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.481416+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (52, 179888851835108, 'SITES_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.557417+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (53, 179888851835109, 'SITES_APPROVED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.558446+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{c,e}', NULL, '{c}', NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (54, 179888851835110, 'SITES_EDITED', NULL, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '2027-01-02 11:15:19.571841+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (60, 179888851835116, 'FAILED', 'ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '2027-01-02 11:15:19.721673+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (61, 179888851835117, 'MARKET_EDITED', NULL, 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:19.759095+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (68, 179888851835124, 'PUBLISHED', '72c625da-2b32-4b71-9e90-a3190364dfee', 'f551ca11-02e7-474a-a1bd-1257df0deb37', '2027-01-02 11:15:19.957027+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (75, 179888851835131, 'SITES_EDITED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.073573+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (82, 179888851835138, 'PUBLISHED', '172f5503-8b29-4def-84d0-6e84ea28c9d9', 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.296425+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (101, 179888851835157, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.53802+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (102, 179888851835158, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.538715+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (115, 179888851835171, 'SITES_EDITED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.723771+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (116, 179888851835172, 'LEASE_TRANSFERRED', '172f5503-8b29-4def-84d0-6e84ea28c9d9', 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.726423+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{sold-2}', NULL, NULL, '95313b42-31c3-4714-a438-d6531b7ffe64');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (117, 179888851835173, 'TRANSFER_APPROVED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.730102+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{sold}', NULL, NULL, '95313b42-31c3-4714-a438-d6531b7ffe64');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (118, 179888851835174, 'TRANSFER_APPROVED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.730395+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{sold}', NULL, NULL, '95313b42-31c3-4714-a438-d6531b7ffe64');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (131, 179888851835187, 'CREDIT_CHANGED', NULL, NULL, '2027-01-02 11:15:20.919648+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', NULL, 'The credit limit went from €0.00 to €500.00.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (136, 179888851835192, 'PUBLISHED', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.01484+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (137, 179888851835193, 'PAYMENT_DUE', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.039689+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', NULL, 'This round''s charges are due at 2227-01-02T11:15:21.010428Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (138, 179888851835194, 'PAYMENT_DUE', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.043067+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'This round''s charges are due at 2227-01-02T11:15:21.010428Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (140, 179888851835196, 'REFUND_BOOKED', NULL, NULL, '2027-01-02 11:15:21.073993+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', NULL, 'Paid twice', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (149, 179888851835205, 'SITES_EDITED', NULL, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.193984+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (155, 179888851835211, 'PUBLISHED', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.338338+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (156, 179888851835212, 'PAYMENT_DUE', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.363875+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'This round''s charges are due at 2027-01-02T11:15:21.436423Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (158, 179888851835214, 'PAYMENT_OVERDUE', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.442948+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'This round''s charges were due at 2027-01-02T11:15:21.436423Z, and are not paid in full.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (159, 179888851835215, 'LEASE_LAPSED', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.447337+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{far}', 'It was not paid in time.', NULL, 'cf2a9829-d87d-4b40-86ac-97a820e76669');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (166, 179888851835222, 'SITES_EDITED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.67472+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (167, 179888851835223, 'CONTOURS_READY', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.675123+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{rival,beyond}', 'The contours of ''beyond'', ''rival'' cross voids, or ground with no terrain.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (170, 179888851835226, 'PUBLISHED', '7eab4173-622b-4a57-843a-be64ecb7a7d9', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.793838+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (87, 179888851835143, 'TRANSFER_DECLINED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.41257+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (88, 179888851835144, 'TRANSFER_DECLINED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.413236+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (89, 179888851835145, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.432461+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (90, 179888851835146, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.433679+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (91, 179888851835147, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.448596+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (92, 179888851835148, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.449016+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (93, 179888851835149, 'TRANSFER_CANCELLED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.456451+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (94, 179888851835150, 'TRANSFER_CANCELLED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.456941+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (95, 179888851835151, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.482259+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (96, 179888851835152, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.48292+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (97, 179888851835153, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.500641+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (98, 179888851835154, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.501486+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (99, 179888851835155, 'TRANSFER_REJECTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.513748+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', 'unfit', NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (100, 179888851835156, 'TRANSFER_REJECTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.514389+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{reduced}', 'unfit', NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (103, 179888851835159, 'LEASE_SURRENDERED', '172f5503-8b29-4def-84d0-6e84ea28c9d9', 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.551534+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (104, 179888851835160, 'LEASE_WITHDRAWN', '172f5503-8b29-4def-84d0-6e84ea28c9d9', 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.568928+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', 'radar', NULL, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (105, 179888851835161, 'LEASE_RETURNED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.58477+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{given-up}', NULL, NULL, '6f9bfa62-bc3c-4635-847c-2f326b983f70');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (106, 179888851835162, 'LEASE_REMOVED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.59366+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{taken}', 'unused', NULL, '5e8f1ebc-f562-4c54-8c34-8ea26fd6f1f2');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (107, 179888851835163, 'SITES_EDITED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.631489+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (108, 179888851835164, 'LEASE_VARIED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.637737+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{reduced}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (109, 179888851835165, 'SITES_EDITED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.664599+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (110, 179888851835166, 'VARIATION_REQUESTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.666569+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{growing}', 'Beyond what its leases were granted for, it asks for more ground, a longer reach.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (111, 179888851835167, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.691976+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{sold}', NULL, NULL, '95313b42-31c3-4714-a438-d6531b7ffe64');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (112, 179888851835168, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.692238+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{sold}', NULL, NULL, '95313b42-31c3-4714-a438-d6531b7ffe64');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (113, 179888851835169, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.701841+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{sold}', NULL, NULL, '95313b42-31c3-4714-a438-d6531b7ffe64');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (114, 179888851835170, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.702085+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{sold}', NULL, NULL, '95313b42-31c3-4714-a438-d6531b7ffe64');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (119, 179888851835175, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.753914+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{offered}', NULL, NULL, '873a0878-5d1c-4129-9cfa-b0030927df1e');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (120, 179888851835176, 'TRANSFER_OFFERED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.754604+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{offered}', NULL, NULL, '873a0878-5d1c-4129-9cfa-b0030927df1e');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (121, 179888851835177, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.766521+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{offered}', NULL, NULL, '873a0878-5d1c-4129-9cfa-b0030927df1e');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (122, 179888851835178, 'TRANSFER_ACCEPTED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.76688+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', '{offered}', NULL, NULL, '873a0878-5d1c-4129-9cfa-b0030927df1e');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (123, 179888851835179, 'CHANNELS_ADDED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.779067+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (124, 179888851835180, 'MARKET_EDITED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.780227+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (125, 179888851835181, 'ZONES_EDITED', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.856706+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (126, 179888851835182, 'ZONE_OVER_LEASE', NULL, 'c30403e1-238a-47b1-baaa-b85e683051a7', '2027-01-02 11:15:20.859917+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{old}', 'The zone ''radar'' protects leased channels here.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (127, 179888851835183, 'MARKET_EDITED', NULL, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:20.866756+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (128, 179888851835184, 'SITES_EDITED', NULL, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:20.877799+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (129, 179888851835185, 'SITES_EDITED', NULL, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:20.88755+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (130, 179888851835186, 'OPENED', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:20.899522+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (132, 179888851835188, 'EARMARK_CHANGED', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:20.932087+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', NULL, 'The earmark is €20.00.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (133, 179888851835189, 'CREDIT_CHANGED', NULL, NULL, '2027-01-02 11:15:20.941906+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'The credit limit went from €0.00 to €500.00.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (134, 179888851835190, 'EARMARK_CHANGED', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:20.95478+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'The earmark is €20.00.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (135, 179888851835191, 'CLOSED', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:20.986888+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (139, 179888851835195, 'PAYMENT_BOOKED', NULL, NULL, '2027-01-02 11:15:21.063052+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (141, 179888851835197, 'PAYMENT_BOOKED', NULL, NULL, '2027-01-02 11:15:21.084892+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (142, 179888851835198, 'CORRECTION_BOOKED', NULL, NULL, '2027-01-02 11:15:21.098231+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'A mistake', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (143, 179888851835199, 'CORRECTION_BOOKED', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.109598+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'A mistake', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (144, 179888851835200, 'EARMARK_CHANGED', NULL, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.12022+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', NULL, 'The earmark for each round is €10.00.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (145, 179888851835201, 'PAYMENT_DUE', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.122484+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'This round''s charges are due at 2227-01-02T11:15:21.010428Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (146, 179888851835202, 'OPENED', 'b51b820f-46e9-4488-ac97-fb7055248c84', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.158794+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (147, 179888851835203, 'EARMARK_CHANGED', 'b51b820f-46e9-4488-ac97-fb7055248c84', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.161828+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', NULL, 'The earmark is €10.00.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (148, 179888851835204, 'EARMARK_CHANGED', 'b51b820f-46e9-4488-ac97-fb7055248c84', '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '2027-01-02 11:15:21.176209+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'The earmark is €8.00.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (150, 179888851835206, 'MARKET_EDITED', NULL, 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.22185+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (151, 179888851835207, 'SITES_EDITED', NULL, 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.231427+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (152, 179888851835208, 'SITES_EDITED', NULL, 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.242841+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (153, 179888851835209, 'OPENED', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.254216+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (154, 179888851835210, 'CLOSED', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.281396+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (157, 179888851835213, 'PAYMENT_DUE', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '2027-01-02 11:15:21.404206+00', 'af836154-fc58-44c8-a943-9b4d6aa94210', NULL, 'This round''s charges are due at 2027-01-02T11:15:21.436423Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (160, 179888851835216, 'MARKET_EDITED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.498097+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (161, 179888851835217, 'MARKET_EDITED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.548383+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (162, 179888851835218, 'SITES_EDITED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.570252+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (163, 179888851835219, 'SITES_EDITED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.584704+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (164, 179888851835220, 'SITES_EDITED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.66779+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (165, 179888851835221, 'CONTOURS_READY', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.668162+00', '9ceb7ac2-941d-4512-953b-24c8c0a76427', '{hill,vale}', 'The contours of ''vale'' cross voids, or ground with no terrain.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (168, 179888851835224, 'OPENED', '7eab4173-622b-4a57-843a-be64ecb7a7d9', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.706602+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (169, 179888851835225, 'CLOSED', '7eab4173-622b-4a57-843a-be64ecb7a7d9', '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.734808+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (171, 179888851835227, 'MARKET_EDITED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.836448+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (172, 179888851835228, 'SITES_EDITED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.90163+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (173, 179888851835229, 'CONTOURS_UPDATED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:21.901894+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (174, 179888851835230, 'SITES_EDITED', NULL, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '2027-01-02 11:15:22.077296+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (175, 179888851835231, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 11:15:22.209132+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (176, 179888851835232, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 11:15:22.219929+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (177, 179888851835233, 'MARKET_EDITED', NULL, '31f978f0-f27b-461e-b6c4-30bf55060e54', '2027-01-02 11:15:22.229366+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (178, 179888851835234, 'MARKET_EDITED', NULL, '31f978f0-f27b-461e-b6c4-30bf55060e54', '2027-01-02 11:15:22.250107+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (179, 179888851835235, 'SITES_EDITED', NULL, '31f978f0-f27b-461e-b6c4-30bf55060e54', '2027-01-02 11:15:22.261354+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (180, 179888851835236, 'SITES_EDITED', NULL, '31f978f0-f27b-461e-b6c4-30bf55060e54', '2027-01-02 11:15:22.268926+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (181, 179888851835237, 'SITES_EDITED', NULL, '31f978f0-f27b-461e-b6c4-30bf55060e54', '2027-01-02 11:15:22.278288+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (182, 179888851835238, 'OPENED', '94817675-7ce3-4652-8a73-388d728c556a', '31f978f0-f27b-461e-b6c4-30bf55060e54', '2027-01-02 11:15:22.287519+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (183, 179888851835239, 'CLOSED', '94817675-7ce3-4652-8a73-388d728c556a', '31f978f0-f27b-461e-b6c4-30bf55060e54', '2027-01-02 11:15:22.322677+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (185, 179888851835241, 'MARKET_EDITED', NULL, '31f978f0-f27b-461e-b6c4-30bf55060e54', '2027-01-02 11:15:22.400272+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (184, 179888851835240, 'PUBLISHED', '94817675-7ce3-4652-8a73-388d728c556a', '31f978f0-f27b-461e-b6c4-30bf55060e54', '2027-01-02 11:15:22.367886+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'auctions', 'SQL', 'V1__auctions.sql', 806934113, 'postgres', '2027-01-02 11:15:11.763903', 30, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'idempotency', 'SQL', 'V2__idempotency.sql', 781207280, 'postgres', '2027-01-02 11:15:11.809543', 2, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'reports', 'SQL', 'V3__reports.sql', -1294553217, 'postgres', '2027-01-02 11:15:11.81574', 4, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'standing bids', 'SQL', 'V4__standing_bids.sql', -1306880733, 'postgres', '2027-01-02 11:15:11.824904', 2, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'enforcement', 'SQL', 'V5__enforcement.sql', 1240824169, 'postgres', '2027-01-02 11:15:11.832584', 6, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'auditors and publications', 'SQL', 'V6__auditors_and_publications.sql', -1529502719, 'postgres', '2027-01-02 11:15:11.843443', 1, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'order and bid limits', 'SQL', 'V7__order_and_bid_limits.sql', 1557634211, 'postgres', '2027-01-02 11:15:11.850415', 12, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'shares', 'SQL', 'V8__shares.sql', -1285922100, 'postgres', '2027-01-02 11:15:11.865894', 1, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'restores and retention', 'SQL', 'V9__restores_and_retention.sql', -1037203665, 'postgres', '2027-01-02 11:15:11.870244', 1, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'radio', 'SQL', 'V10__radio.sql', 270691483, 'postgres', '2027-01-02 11:15:11.876419', 12, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'market rules', 'SQL', 'V11__market_rules.sql', 1930747655, 'postgres', '2027-01-02 11:15:11.894541', 4, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'ledger', 'SQL', 'V12__ledger.sql', 1493070571, 'postgres', '2027-01-02 11:15:11.903792', 13, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'console', 'SQL', 'V13__console.sql', -1687623423, 'postgres', '2027-01-02 11:15:11.922477', 3, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'leases', 'SQL', 'V14__leases.sql', 1173230155, 'postgres', '2027-01-02 11:15:11.93133', 10, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'variations', 'SQL', 'V15__variations.sql', -225235121, 'postgres', '2027-01-02 11:15:11.945984', 3, true);
INSERT INTO public.flyway_schema_history VALUES (16, '16', 'public register', 'SQL', 'V16__public_register.sql', 1869146917, 'postgres', '2027-01-02 11:15:11.951231', 1, true);
INSERT INTO public.flyway_schema_history VALUES (17, '17', 'lighter uploads', 'SQL', 'V17__lighter_uploads.sql', -1473955755, 'postgres', '2027-01-02 11:15:11.955991', 2, true);
INSERT INTO public.keyring VALUES (true, '\x1700cfb8d6445ed6c1c1f3d8bdef5cebf857869ec5c52ea89a9a0a1483585f5349d05d63e0a6cfb2852bae2675f22a344c984dbb6b4a2361b6f5cffd');
INSERT INTO public.lease_changes VALUES ('cee1ec93-1566-4df7-aaa0-92d9b1453f84', 2, '2027-01-02 11:15:20.54817+00', 'SURRENDERED', 31, '{3}', NULL);
INSERT INTO public.lease_changes VALUES ('cee1ec93-1566-4df7-aaa0-92d9b1453f84', 3, '2027-01-02 11:15:20.56659+00', 'WITHDRAWN', 31, '{2}', 'radar');
INSERT INTO public.lease_changes VALUES ('cee1ec93-1566-4df7-aaa0-92d9b1453f84', 4, '2027-01-02 11:15:20.63652+00', 'VARIED', 31, '{1}', 'Changed: position.');
INSERT INTO public.lease_changes VALUES ('95313b42-31c3-4714-a438-d6531b7ffe64', 2, '2027-01-02 11:15:20.725405+00', 'TRANSFERRED', 41, '{1}', NULL);
INSERT INTO public.lease_contours VALUES (49, '7eab4173-622b-4a57-843a-be64ecb7a7d9', '{"transmitters":[{"position":{"lat":46.985,"lon":7.02},"serviceMeters":[420,430,460,540,620,620,610,775,980,905,1100,990,600,555,660,550,510,490,640,660,690,710,780,925,1120,1250,1250,1250,1250,1250,1250,1250,1250,1250,1225,1250,1250,1250,1250,1250,1090,915,860,830,875,670,700,750,910,1000,1010,1000,1000,995,685,555,465,395,360,395,425,430,570,600,630,610,825,800,850,770,780,690],"interferenceMeters":[410,410,420,420,450,460,470,480,480,470,460,440,420,410,540,530,470,450,470,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,380,420,400,380,360,350,330,320,310,310,290,270,250,240,230,235,240,250,510,540,540,540,540,540,540,540,420,410,410],"heightMeters":25,"eirpDbm":40}],"bases":["ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0"]}');
INSERT INTO public.lease_contours VALUES (50, '7eab4173-622b-4a57-843a-be64ecb7a7d9', '{"transmitters":[{"position":{"lat":46.98,"lon":7.02},"serviceMeters":[860,860,880,980,830,820,790,750,680,710,730,730,770,790,780,770,900,1000,1025,1025,1000,1000,980,1040,1200,1250,1250,1250,1250,1250,1250,1250,1170,1250,1250,1200,1125,1125,1125,1175,1150,1225,1250,1175,1250,1250,1250,1160,1190,1250,1250,1250,1250,1070,1020,970,900,910,825,585,410,420,410,410,430,460,490,540,590,660,740,870],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,350,540,540,540,440,410,410,410,390,390,390,400,400,390,390,400,410,410,440,490,540,540,540,540],"heightMeters":25,"eirpDbm":40}],"bases":["ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0"]}');
INSERT INTO public.lease_contours VALUES (52, '7eab4173-622b-4a57-843a-be64ecb7a7d9', '{"transmitters":[{"position":{"lat":47.03,"lon":7.02},"serviceMeters":[1250],"interferenceMeters":[540],"heightMeters":25,"eirpDbm":40}],"bases":["ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0"]}');
INSERT INTO public.lease_sizes VALUES ('cee1ec93-1566-4df7-aaa0-92d9b1453f84', '{"transmitters":1,"squareKm":0.07068583470250508,"reachMeters":150}');
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('8b762ad4-01a5-40d0-b7b3-1a4e15aa608b', 1, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 1, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'DECLINED', '2027-01-02 11:15:20.371039+00', '2027-01-02 11:15:20.395674+00', '2027-01-02 11:15:20.410167+00', NULL, NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('d0db48e6-2dbb-44aa-9e59-cf8d592be50d', 2, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 1, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'CANCELLED', '2027-01-02 11:15:20.430478+00', '2027-01-02 11:15:20.447026+00', '2027-01-02 11:15:20.455216+00', NULL, NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('41e6acba-de8f-472b-94a7-a46eab4a86d7', 3, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 1, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'REJECTED', '2027-01-02 11:15:20.478866+00', '2027-01-02 11:15:20.498243+00', '2027-01-02 11:15:20.511419+00', NULL, 'unfit');
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('bea957a3-dedc-48ff-850b-4d2596355d22', 4, 'cee1ec93-1566-4df7-aaa0-92d9b1453f84', 1, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'OFFERED', '2027-01-02 11:15:20.535589+00', NULL, NULL, NULL, NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('25d68198-5e32-4d93-8120-e0390a653d28', 5, '95313b42-31c3-4714-a438-d6531b7ffe64', 1, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'sold', '{1}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'APPROVED', '2027-01-02 11:15:20.690753+00', '2027-01-02 11:15:20.700947+00', '2027-01-02 11:15:20.726691+00', 'sold-2', NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('f90a0fc7-f846-4c87-8876-0ee76b2c1a64', 6, '873a0878-5d1c-4129-9cfa-b0030927df1e', 1, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'offered', '{2}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'ACCEPTED', '2027-01-02 11:15:20.752513+00', '2027-01-02 11:15:20.76469+00', NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('8e2cc053-8d83-4cdd-96fd-005bd54332b4', 1, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '5e9ce596-3798-45cc-95e3-b739664e4387', NULL, 2, 2, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('0d803d98-c58e-44ed-823b-221118937402', 3, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', NULL, 4, 4, '{1,2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('523d5860-3b2f-4e28-bb2d-e0bf8e0113ed', 2, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', NULL, 9, 9, '{3}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, '2027-01-02 11:15:18.926021+00', 'RETURNED', NULL);
INSERT INTO public.leases VALUES ('90abf8c9-1242-47da-a4e3-4ec2c1a9c828', 4, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', NULL, 10, 10, '{1}', '{17.503571514228597}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('e8ee1fba-f61c-4412-ba4a-97899bc975bf', 5, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', NULL, 11, 11, '{1,2}', '{17.483714543586807,17.463950151760656}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('3e35c809-82ac-40dd-87ed-5d132ffd34f8', 6, 'f551ca11-02e7-474a-a1bd-1257df0deb37', '72c625da-2b32-4b71-9e90-a3190364dfee', NULL, 26, 26, '{1,2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('16acbd50-4a34-401d-96a9-0ba403618f69', 7, 'f551ca11-02e7-474a-a1bd-1257df0deb37', '72c625da-2b32-4b71-9e90-a3190364dfee', NULL, 29, 29, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, '2027-01-02 11:15:19.990063+00', 'REMOVED', 'unused');
INSERT INTO public.leases VALUES ('913afee6-918f-4920-9776-e3ee92da585a', 8, 'c30403e1-238a-47b1-baaa-b85e683051a7', NULL, '2027-01-02 11:15:20.112343+00', 30, 30, '{1,2}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('da1eb30c-138b-45b4-99f4-cc11a021ec74', 9, 'c30403e1-238a-47b1-baaa-b85e683051a7', NULL, '2027-01-02 11:15:20.112343+00', 34, 34, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('7f9ac7d6-9d15-4d6d-b223-6cacb8549c6b', 10, 'c30403e1-238a-47b1-baaa-b85e683051a7', NULL, '2027-01-02 11:15:20.112343+00', 35, 35, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('873a0878-5d1c-4129-9cfa-b0030927df1e', 13, 'c30403e1-238a-47b1-baaa-b85e683051a7', '172f5503-8b29-4def-84d0-6e84ea28c9d9', NULL, 33, 33, '{2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('6f9bfa62-bc3c-4635-847c-2f326b983f70', 11, 'c30403e1-238a-47b1-baaa-b85e683051a7', NULL, '2027-01-02 11:15:20.145348+00', 36, 36, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, '2027-01-02 11:15:20.581546+00', 'SURRENDERED', NULL);
INSERT INTO public.leases VALUES ('5e8f1ebc-f562-4c54-8c34-8ea26fd6f1f2', 12, 'c30403e1-238a-47b1-baaa-b85e683051a7', NULL, '2027-01-02 11:15:20.168591+00', 37, 37, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, '2027-01-02 11:15:20.592135+00', 'WITHDRAWN', 'unused');
INSERT INTO public.leases VALUES ('cee1ec93-1566-4df7-aaa0-92d9b1453f84', 14, 'c30403e1-238a-47b1-baaa-b85e683051a7', '172f5503-8b29-4def-84d0-6e84ea28c9d9', NULL, 31, 31, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 4, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('95313b42-31c3-4714-a438-d6531b7ffe64', 15, 'c30403e1-238a-47b1-baaa-b85e683051a7', '172f5503-8b29-4def-84d0-6e84ea28c9d9', NULL, 32, 41, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 2, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('78167c97-6e4b-4c03-a7c9-fb4cc41f6132', 16, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', NULL, 42, 42, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('3bafbd2d-8b87-4daf-b745-9d9a28381026', 17, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', NULL, 44, 44, '{2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('cf2a9829-d87d-4b40-86ac-97a820e76669', 18, 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', NULL, 48, 48, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, '2027-01-02 11:15:21.44553+00', 'LAPSED', 'It was not paid in time.');
INSERT INTO public.leases VALUES ('70908891-0c2a-4697-9754-4a83de8f0db7', 19, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '7eab4173-622b-4a57-843a-be64ecb7a7d9', NULL, 52, 52, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('c7e03a61-6b52-405f-b6fd-d8249c81fb2a', 20, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '7eab4173-622b-4a57-843a-be64ecb7a7d9', NULL, 49, 49, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('e155ace1-e508-478d-b401-74a3b405d1b6', 21, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '7eab4173-622b-4a57-843a-be64ecb7a7d9', NULL, 50, 50, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('ace6a48d-5879-4544-9dbf-7bf1eaaab761', 22, '31f978f0-f27b-461e-b6c4-30bf55060e54', '94817675-7ce3-4652-8a73-388d728c556a', NULL, 60, 60, '{3}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('b17352ae-01ce-4ab6-bd0d-73a0628f48f6', 23, '31f978f0-f27b-461e-b6c4-30bf55060e54', '94817675-7ce3-4652-8a73-388d728c556a', NULL, 59, 59, '{3}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('03191daa-c24a-4eb2-a8d7-7287a98c3f87', 24, '31f978f0-f27b-461e-b6c4-30bf55060e54', '94817675-7ce3-4652-8a73-388d728c556a', NULL, 62, 62, '{1,2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('a033d6bc-9ded-4eca-b6f5-0e05718be30c', 25, '31f978f0-f27b-461e-b6c4-30bf55060e54', '94817675-7ce3-4652-8a73-388d728c556a', NULL, 61, 61, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('40feb5b0-4c88-4b01-b2c3-ce2800be243d', 26, '31f978f0-f27b-461e-b6c4-30bf55060e54', '94817675-7ce3-4652-8a73-388d728c556a', NULL, 63, 63, '{2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.ledger_balances VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', '\x2a66a75f107420b59d013bb2e245755ff69faccd90b01e2c41cf716982b8f7b2e53842b1dfc9ddc8558138e6c0c2bbcd154141ad6c9024354238194e096199392e57c1a02a9a532d4948fe0bf2f32f001edf8ef5c644ac2ff0842ec94a2548c2bedaeeb089731044887d38e3bd4e0fc6059da6958465bd5aed430460c418c72c9d6cdd11e9595d2f9a3429bd87ae1ef5646ba6478e0e47c89c38baf2b596b61b4bc96b245184611d4254069c38ed9bad9e26d20ac65b8dd0c7eb1fdc5525adce4228dec0719aaa5a69c03a7ff7afbe4d025ccab2cfc6f8cf5e046821fde0674858ffc47399bb7ea2a086d730566be7e2eb04ea1c2595da5fc37567ada1e2b05ae71a5a10a9b5aba3d155d7c1bb3e044381323bf2ae3aa966f49474df');
INSERT INTO public.ledger_balances VALUES ('fd826ce5-e298-4837-9af1-2fde4a629754', '\xc7d63425ef8c4bc27bafc58431acb819f82f9ab3262096648de352b9ca1e5844c8635dfc96c8fda3b6f71b40144afb8585b496ee5779c325964d4b7ca8a34c1325c3979738d2a933239df007716ba898daac18f9d9eb9b3aa69411da6802257579594b9ec9afe9201de9f39c2148fd76919153f236b2f2023ad0735040eecb428f211a87ffcd93c40f41637322e6132dab75f50226c2c3155b3a00c6546cfe7c24d170387bcf056ae976b201865e734005f1ba125d8bb40e16ff4d16d40ed90fc7f87cf1c5839bc8ebab6e5640036ad20aab30ee1189a6e41a0e859ee57fa85ba18e1507b95330d77b9772913d1108e4ab8e7c9f4654b52fd96863013f8b779c294ed208ffcdac3df6fe5fa38abb216eef03a6b3d92ecaab729803bf');
INSERT INTO public.ledger_balances VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', '\xeaecdfef333edd5c28423305f7e5984d80f1878a0c4c649a605d1486ced1bbd4dd32a6946e2f92e214510739babffac4b323d57c78f816cad5fae1cf66d0d7f89f89f442db0d502f8eb2f130b81b9faed0ec85bfdd58d9bd38ecd5257cc05a48359342bbd90ba1e84a90cdf9e9d478b08005f2aa37f77c0d2ce2284bbba62e890e02537f64b75194c393894ca0d8b804f444dc3755f836f29b4854a15c4d31ac6635f4afabaec9742c8e600461696c2706782d1caca0cbe9726761bb51b643b5cc116632e1fa8a7118441b65eb0fdc115cf102d6f192a4df878a96637b85c29be2d79652d91e3efd485bbabbe67211edea9fcfe71e9c0d172f6909ea06c8aa267a96f77ab887194c7aa86534c933b6bd2b8ccc596c80176a629b97cb');
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 1, '2027-01-02 11:15:16.064869+00', 'CHARGE', 'CHF', '\xc37f648c0ed691ae5b4b0e5820216fa4de9e286da9149a82e8307bb78fce26887cd59f0973defe5fc5ef5dcb', '5e9ce596-3798-45cc-95e3-b739664e4387', 2, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837294, '2027-01-02 11:15:18.739717+00', 'CHARGE', 'XXX', '\x32ae6ec9c73802f8976e019e4cb0b316dca9f66fdf7b8882663618299206df9ae04f365ccf79054f0de5cfbc', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', 4, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837295, '2027-01-02 11:15:18.739717+00', 'CHARGE', 'XXX', '\xa53b23f1d069a45a62279b043833acf8bfcb6c7af975597820ebfffcd2233310772a269b7d83b340749fc7c3', 'fdd32531-2f7a-4288-9d85-0da03c4a219c', 9, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837296, '2027-01-02 11:15:19.477956+00', 'CHARGE', 'XXX', '\x3cc1b371f8c5a67b0993e86eb586f8041f3bb878f24064afe6439185cce9e0c2bbe1464ae90c27f440a0103a', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 10, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837297, '2027-01-02 11:15:19.477956+00', 'CHARGE', 'XXX', '\xb41de160c7733ab4ff90b3ab3b19c034d98a42767c73cd4c0093f1ff1d05c0b86da162d99c5faa8499062ee3', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 11, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837298, '2027-01-02 11:15:19.951696+00', 'CHARGE', 'EUR', '\x22b26d3e2f43cba0ed581cfc69b88fb8b29611f28a3b952ba1d2a0eb84ec18e12648966317d74b65aa540067', '72c625da-2b32-4b71-9e90-a3190364dfee', 26, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837299, '2027-01-02 11:15:19.951696+00', 'CHARGE', 'EUR', '\xc6dd2a6c9087aaa5a5314a16669b404e009c74637c5d6b9d2da55bb9ca59eae6347c3b07489b9e16b0ada4ad', '72c625da-2b32-4b71-9e90-a3190364dfee', 29, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837300, '2027-01-02 11:15:20.292792+00', 'CHARGE', 'XXX', '\xbb59164329504bbca0512ca770de68cc52bf498bc0ce63da6570c8de910ddd6b65cff079a6ea899e5d36a6d7', '172f5503-8b29-4def-84d0-6e84ea28c9d9', 31, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837301, '2027-01-02 11:15:20.292792+00', 'CHARGE', 'XXX', '\x7799ad28da968820e6b5649e2fece8e88394105583227d25b1d97b224f95b9ffee77d7792eb8ece2f0825f3d', '172f5503-8b29-4def-84d0-6e84ea28c9d9', 32, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837302, '2027-01-02 11:15:20.292792+00', 'CHARGE', 'XXX', '\x083eb7dfb97ee40fd43ccb2d7832c50637440fe6af7fd97bfa383e9ef4471f3fa25404af309742f1ed9ba34a', '172f5503-8b29-4def-84d0-6e84ea28c9d9', 33, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837303, '2027-01-02 11:15:21.010428+00', 'CHARGE', 'EUR', '\xaa3cd8c6ba61b1d52e4afb38e2459b4bc1ebc2e39ff188b035355a05a83b63cdb225010b97fef323068ea773', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 42, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837304, '2027-01-02 11:15:21.010428+00', 'CHARGE', 'EUR', '\x9cb3f2cdaf5198e35de7cb9fb04687b276c4025737ec7458276dfc7d1c5ed8028c04288d1c67d616d15c87fe', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 44, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837305, '2027-01-02 11:15:21.054846+00', 'PAYMENT', 'EUR', '\xe71d007b690591395dcd27257603fc0a14c93d9130cbc13d601a45fb50bd4b798db618c311ed443519ff0487', NULL, NULL, 'in advance', NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837306, '2027-01-02 11:15:21.070186+00', 'REFUND', 'EUR', '\xf0012e62d31b80e39378b047c3476866d532aed6d6553578908c717732a63ad68c9c3320aab3cee6f4982238', NULL, NULL, NULL, 'Paid twice');
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837307, '2027-01-02 11:15:21.081329+00', 'PAYMENT', 'EUR', '\xf86b023c29ba23bc88f77c46cbabc5524696a39876316cef49e854e6b1944d935c3ca3dbede800e271331f8a', NULL, NULL, 'a part', NULL);
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837308, '2027-01-02 11:15:21.092729+00', 'CORRECTION', 'EUR', '\x6217a1b614ec0be5ae63d52c0e87805976a511b82f27936ad1a1ef4d941394be994afd5fbcbfc0f4123f7b02', NULL, NULL, NULL, 'A mistake');
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837309, '2027-01-02 11:15:21.106254+00', 'CORRECTION', 'EUR', '\x75187928cd902aa7e8e27ce684c4b4ebdece411fc0456cb6aa0291cc440cf0606a1ccf0b62f5adc2c7053d6d', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', NULL, NULL, 'A mistake');
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837310, '2027-01-02 11:15:21.336423+00', 'CHARGE', 'EUR', '\xfb72cb54f8bce504eb7ce0a1df36bf97ff88d391702bcbcd62505ced3cf1bf3b82dce36690f2c8ef766a28c9', '1076776a-af5c-492c-9fba-f6feb1fc3ce3', 48, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837311, '2027-01-02 11:15:21.791375+00', 'CHARGE', 'XXX', '\xf7f2a5425a926c452011c88f2903de53106eabc9631f0a40921133afd71ee55d79c72674b3957ed17728db0e', '7eab4173-622b-4a57-843a-be64ecb7a7d9', 49, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837312, '2027-01-02 11:15:21.791375+00', 'CHARGE', 'XXX', '\x182cbaa19c3997bcbca73d421ed23ac808c05a65c24dec7fda628c3b86a85df40b1f58e0ce1faa64a0976fc7', '7eab4173-622b-4a57-843a-be64ecb7a7d9', 50, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837313, '2027-01-02 11:15:21.791375+00', 'CHARGE', 'XXX', '\xc527c8a676cd6d31673f09dbe12d4f1032af80017f592f0521a467fa7dcb5bdd079e440bccebed3d87d613fa', '7eab4173-622b-4a57-843a-be64ecb7a7d9', 52, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837314, '2027-01-02 11:15:22.366397+00', 'CHARGE', 'GBP', '\x27bde6dcb1f364e8d526e39c2b32397f95e104555d629062a6be0bdddaf5a7e88409dad57c826f7ba43a888a', '94817675-7ce3-4652-8a73-388d728c556a', 59, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('9ceb7ac2-941d-4512-953b-24c8c0a76427', 179888851837315, '2027-01-02 11:15:22.366397+00', 'CHARGE', 'GBP', '\xc33bf9b231ce339691be0a597d9267da7c8b3c692adf7c7c1b0dc257aceb0623238d26c80aff8c70d3182940', '94817675-7ce3-4652-8a73-388d728c556a', 60, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837316, '2027-01-02 11:15:22.366397+00', 'CHARGE', 'GBP', '\xcb3e9bdf227dc1d6acfd3774f6ee30bc27c30fef932b34d5396ddca379c17b78e9f9e627387be5b161005d53', '94817675-7ce3-4652-8a73-388d728c556a', 61, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('af836154-fc58-44c8-a943-9b4d6aa94210', 179888851837317, '2027-01-02 11:15:22.366397+00', 'CHARGE', 'GBP', '\x0d42026907f648c9f85ffb9769753539ccbf108f0cbced2b26ee0fef47343084bdb6c284e28b45a8b249a2e5', '94817675-7ce3-4652-8a73-388d728c556a', 62, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('fd826ce5-e298-4837-9af1-2fde4a629754', 179888851837318, '2027-01-02 11:15:22.366397+00', 'CHARGE', 'GBP', '\xf0d6e4fd8f6896319fae6a9a31c6a27e7086b90f3c9b6edc9a9e792a28f2a26eadb07efcafe4f621e2cd68c9', '94817675-7ce3-4652-8a73-388d728c556a', 63, NULL, NULL);
INSERT INTO public.lot_areas OVERRIDING SYSTEM VALUE VALUES (1, '31f978f0-f27b-461e-b6c4-30bf55060e54', 'west', '{"type":"Polygon","coordinates":[[[7,50],[7.1,50],[7.1,50.1],[7,50.1],[7,50]]]}', 79664458, 31, NULL);
INSERT INTO public.lot_areas OVERRIDING SYSTEM VALUE VALUES (2, '31f978f0-f27b-461e-b6c4-30bf55060e54', 'east', '{"type":"Polygon","coordinates":[[[8,50],[8.1,50],[8.1,50.1],[8,50.1],[8,50]]]}', 79664458, 32, NULL);
INSERT INTO public.lot_areas OVERRIDING SYSTEM VALUE VALUES (3, '31f978f0-f27b-461e-b6c4-30bf55060e54', 'unsold', '{"type":"Polygon","coordinates":[[[9,50],[9.1,50],[9.1,50.1],[9,50.1],[9,50]]]}', 79664458, 33, 36);
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('b1f87127-6edd-403b-a0aa-8a98c698c09a', 1, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":10,"mechanism":{"type":"vcg"}}', false, '2027-01-02 11:15:15.73375+00', NULL, 'CHF', NULL, NULL, NULL, NULL, NULL, false, 'P200Y', 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('879a368b-bd14-4ceb-a782-8ad01f69b6ad', 2, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":10,"mechanism":{"type":"vcg"}}', false, '2027-01-02 11:15:18.420356+00', '{"bands":[{"channel":1,"lowHz":3550000000,"highHz":3560000000},{"channel":2,"lowHz":3560000000,"highHz":3570000000},{"channel":3,"lowHz":3600000000,"highHz":3610000000}]}', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', 3, 'Kept', '{"channels":[1,2],"interference":{"model":"sinr","pathLossExponent":3.5,"thresholdDb":10,"noiseDbm":-95,"lossAtOneMeterDb":40,"power":"control","maxPowerDbm":30},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"lavi-swamy","range":"tight"}}', true, '2027-01-02 11:15:19.095508+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('7b4e95f9-941b-4a30-bbe4-093ffb151c3f', 4, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"vcg"}}', false, '2027-01-02 11:15:19.591149+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('f551ca11-02e7-474a-a1bd-1257df0deb37', 5, 'Kept', '{"channels":[1,2],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"auto","workBudget":1000000}}', false, '2027-01-02 11:15:19.755877+00', NULL, 'EUR', '{"maxRangeMeters":100}', NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('c30403e1-238a-47b1-baaa-b85e683051a7', 6, 'Kept', '{"channels":[1,2,3,4],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"vcg"}}', false, '2027-01-02 11:15:20.043638+00', '{"bands":[{"channel":1,"lowHz":3550000000,"highHz":3560000000},{"channel":2,"lowHz":3560000000,"highHz":3570000000},{"channel":3,"lowHz":3600000000,"highHz":3610000000},{"channel":4,"lowHz":3610000000,"highHz":3620000000}]}', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'LEASES');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 7, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":100,"mechanism":{"type":"vcg"}}', false, '2027-01-02 11:15:20.864617+00', NULL, 'EUR', NULL, NULL, NULL, NULL, NULL, true, 'P200Y', 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', 8, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":100,"mechanism":{"type":"vcg"}}', false, '2027-01-02 11:15:21.219721+00', NULL, 'EUR', NULL, NULL, NULL, NULL, NULL, false, 'PT0.1S', 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 9, 'Kept', '{"channels":[1,2],"interference":{"model":"contours"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"auto","workBudget":1000000}}', false, '2027-01-02 11:15:21.490776+00', NULL, NULL, NULL, NULL, '{"frequencyMHz":3625,"serviceDbm":-80,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true}', '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', '{"reservePerTransmitter":5}', false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('31f978f0-f27b-461e-b6c4-30bf55060e54', 10, 'Kept', '{"channels":[1,2,3],"interference":{"model":"lots","lots":[{"id":"west","name":"The west county","reservePerChannel":500},{"id":"east","name":"The east county","reservePerChannel":0}]},"bundles":{"shape":"any"},"reservePerChannel":100,"mechanism":{"type":"auto","workBudget":1000000},"maxChannelsPerBroker":2,"languages":["by-count"]}', false, '2027-01-02 11:15:22.22511+00', NULL, 'GBP', NULL, NULL, NULL, NULL, '{"reservePerSquareKm":2,"reservePeriod":"P2Y"}', false, NULL, 'PRICES');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (1, 1, 0, '2027-01-02 11:15:16.232133+00', '2227-01-02 11:15:16.064869+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (2, 1, 0, '2027-01-02 11:15:18.401153+00', '2227-01-02 11:15:18.375452+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (3, 8, 0, '2027-01-02 11:15:21.037383+00', '2227-01-02 11:15:21.010428+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (4, 9, 0, '2027-01-02 11:15:21.037383+00', '2227-01-02 11:15:21.010428+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (5, 9, 44, '2027-01-02 11:15:21.120186+00', '2227-01-02 11:15:21.010428+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (6, 10, 0, '2027-01-02 11:15:21.361107+00', '2027-01-02 11:15:21.436423+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (7, 10, 0, '2027-01-02 11:15:21.40143+00', '2027-01-02 11:15:21.436423+00');
INSERT INTO public.restores VALUES ('recorded', 20, 179888851835076);
INSERT INTO public.round_documents VALUES ('5e9ce596-3798-45cc-95e3-b739664e4387', 'rules', '\x51ad30b7588c601e21ae17270357b66624f4187da70c4cf87befcb1059aa49a86c2a4db69597d00af4a27e7b6bd2221b7260404a2e36f67b7450e0e1d64f25b7a1d537b8b76cba552b9f42043241982ef475f05c32144afb04762cb999965493fe5818b9867efc35ccf97a7bb5927cb14bb3b7e3a786b4fec8e3624bab4f4b5db9dfad2d3a285bd2ad4f2f25dc272bfca25f5adce96c59a2708dded1941f147bb887a9c2fb51af');
INSERT INTO public.round_documents VALUES ('5e9ce596-3798-45cc-95e3-b739664e4387', 'publication', '\x9538e9cf4d9275015d6a5781e7d410425210c593d28c210d96921b3594c565bd838d3c10567b9543ef9c6850f36f9b8da40c9d3ca9f8da3e141ac3272828576138b219342ae8ddc6026ccb471cb19f0c515d28e881616fe799824c8e5eea86ae5a4bfb2cf02cb92ca2bc0babc06d5b3443ff815cf5f528ffbcd1b6fd01329f59c88c1c20c402e45534c8358131d461f9f0fa22288e2ad6cb4bf652f0c653924467a901b06497247c734bac664b3b0ba4246fa795bdfe53d950532a168bbc59905988055dae2beefd39272cfb6ab39d76f723742df3de6a19b92f589fbd4aa0e60fe34c9c822612b96105281ba775420db572aa117f785724041ee4b284a08975ace222bfbc94');
INSERT INTO public.round_documents VALUES ('5e9ce596-3798-45cc-95e3-b739664e4387', 'award terms', '\x684ee315656e1bb6389502b3dc49c10d7f27bca6ce11d13f383e177573299d71ca683f11af3d1c01cb93f62c0ed89d51421385ac86c3aa6d76049a53fda8038abc1ea8d4b1afd6208f6349c24c18a95c457152479e0e36de6ba1291aaab6c26e9c3ba0ee2e36ab22578cd79257858c28f780f4ea5b171fd28fba7ec97b3c99558589de1f6f9dc3a9cac76c8df3025201e22f0031e538da1b537a678a3e65025a1b237ca07d75a087b5a94d586ea6a693608deaed633a096407f4aa2d3da81778475adc282de19792');
INSERT INTO public.round_documents VALUES ('5e9ce596-3798-45cc-95e3-b739664e4387', 'tally', '\xf9a5c4bc8a8104fae9e251a8aaad43e2c488f438247163596a65e8aad5059ea62af6a1d4a3bdf92f264311cb83e96759039e8af60c0c7d868ede1647ba405e0be2cc4cad46ec64f567a4a1b4689bf517e84098e4d40a3479d4a8d4aaf582498b645410c80155b114dfd8a7786c194994e168e5d2f801c4afbcc537c8b6d7e7d655850b22a46ffc57f52a1f52808059e70f71b16325665d3aa128b89c97b80ff85959c976068396d828209b77f275eb3cf6b2203f8f6777db1bc4dc7bfe69bd3405c69943465335f25809d06c5efb286794c09217ab973de5f746bbdd2f6b9784d80e08af4f1c2d35f568195595285e1855a63f81c7fdb77e5d37edd423494a2f25b32e1564123a98b631c3fb0f2fcf903a155999a8b58869bd47e8');
INSERT INTO public.round_documents VALUES ('5e9ce596-3798-45cc-95e3-b739664e4387', 'underpayments', '\x464e5913d964afc484f3ed782f18569987b426bc4c44382ac8ba6733db74a974c6481a6fb43c38c3c279760f07519c7061252075059bfea1a1b8e96a');
INSERT INTO public.round_documents VALUES ('5e9ce596-3798-45cc-95e3-b739664e4387', 'statements', '\x921f5af48f043d41e8e820dd3fa0b135a7e5c6ade1d17a0e4351dc3a4b4edc497b46e7af79470f129e1d2b63c90b3a769bd8a906818671c8f3aa4e579cdfb0703e7cee4abaf949e22248d3e33ba4513ed622c80cb651c86a9c005ecd7a6653fb08987063db7f5b7351a040664ccf26a126ea1c4b1e25a84a9bfd72bc5f408d3b114d3717b507e9ece4aeabfc262eb289f6fe910a559bd92a0c2922aac33a669e4ccff33c508840497fd7bcc017c904045e4d95edbac307d0cebf639ade007cf1a36444d890c150f2276ec55586150b1f1a62654f462132d848526b1bdb07d4751d60def856ecffdcba9f6f27f6fbbeff00f2acf0295f0d24be311f02f34f1a379429791b503bfd73eef8189439a5d6059d5e');
INSERT INTO public.round_documents VALUES ('5e9ce596-3798-45cc-95e3-b739664e4387', 'auction without bids', '\xb61a677e06cdd2c52e1331c3d5313ea161c58cc0507eaed3dd16a90c7e93922782ad43a9a1d7f9b66f686b268a5ce7595803ea1f53fc7e98e5f2b1d0a751ce953ddea8d9ddb6e1a87a0567914f72075da94db6a9b7b2f80142e0901f2afd952f5992d905406f081348dd68eda31f241d21b8b696f378a30d919c2c17aacfd010b06afb12deadf69870d4fec0c7286a537400691933d2da3a7248771faf503e0f118fb075a119f0e63bfdf0cc289ad8f8673d4edb77b26e38e14945ecfca6a0ab148a5972c0f5cbf43957098a069f4bbce19f3f849ea2350ccd52a21aca02c765879f89fd690e064a0270b913c1b1a549276047c84ff9545858de7053feeb4069616025b3293bb005317b4753c4bf0c5c6dc611');
INSERT INTO public.round_documents VALUES ('a5fe7321-aaea-444c-aa5d-0b53defaf545', 'rules', '\x06ecd1349cc8683da8fa3b42f302e03ec769c43c197a18abc1b72110f69001ed2ec47a5470844290596e16e72a3c7baa799878d51c1e5167398b229296181583449b22ebe041d477c410e2639c969eaddcd90fd10a22be5f572e222325514f063a8408274c5ff7e81d5b6ac5a591806eda485027c0439469c8363b8717f2fd843954fd149a56a1cdee62bb825ce45eeff89bf56ce49a30400db474b960d580cbe486e8398112bb');
INSERT INTO public.round_documents VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 'rules', '\x2009d9ebd79a0efaa23545d464bda5b6ff86c276a095548f430cc339b9f310a8c4121d4145f8270f185d20f0273e7c1b280b3e4b04918e3e8f98aefd6d5742acb6741f1b5aaa74ecfd7a11596e4d2aedda8f3b574613dea6d97f9ebb40e2a48392923afcbef622c4d7879e7bc8459a187eef286cd133f0297a078d35bca8d40deeaca1d15c25f7bde6d3239c1e69f40abc7314b43354d5f425a3ce303175527f0b73f1a30bf537');
INSERT INTO public.round_documents VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 'sites', '\x812950764c580a00cfcf0e6c677098071728ce39ef141018c1ba83813be684b2bbd1f2c14c51885ed7195aa080865c2abab78bbf9e79cd38fdae305d1a1c69fcd515e8ac760cf24e90632c0eee538a120e07dbc3657cc1b3b152adb4eda3f3aa165a0be5d2c1848b697d114b9307bd0f6fb6252cddb455acea16a0a3983164e91a357179b030a614cdbf86f2aa807f7052ae3f4459ca9f0f88cd3d65f88f99ccb99126bd1921f126d75dfaaa79d57fe1c8420c5bd083dd92');
INSERT INTO public.round_documents VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 'auction', '\x068bf8d54b267edfb43da3af085ca64e715a5852d255dbf7a7e7d05b416ea679536e918ed0b78d67e2b74b7f99e6494f81eb9949bf75dc5bf64417dc9accbd71d8510df4e24cacd6d17912cb3b170cca5423edd23804a4b88dcf7b06cbe02ff39f073abf5fd309fbb1eece38e713115bd7b842945510956db73e8809a7ec9affb6238c87d7f23cf3fc6a477373754904d964e50ddafbd8b6233e3336aa532c11f2183be2b4fff4536d697389905669d03d1a94ac7a8e6c836101f09030715371b688e07c687e5c7c02b18b284470d2296910ef46f7c76e85613c078cefab33f30023f54e2916a2095cde436be28916436a3f40e6f0562ea01c05415d95863d89475ca8c4d4087bf38033d8684f4c64d25460d9fbc52c96cf728c6ee6dfcb67fe125d95e0d2f0193f24a6b9cbeaa4674dd7c54008ff001c369c054ced7d8a63ccb748c2e29d02b1f3a2758901c8754b9c545a9363222578b7887cef59c45033b2739cd42416f4a4d2aba4792c6038d46278f2677fd2c7f63420afb4a28724f2a5dc49680a554099');
INSERT INTO public.round_documents VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 'outcome', '\xea8e2d23d262b9060018f0a9575502b2a3791dd052a45c8603aca17445305d64e04fddbe5a8c81604f3eaec56dc2ee757839283e04d127996abee7a06a62704511fe379de95d40dddfceff9c504bc32b31418eac37fe69f13090921843e513e2dccbd5430dbe29caefa73ebe5e69215d9214764726b196fdc7759f0f516fbad4c70d6ea601eff06094308f0bf992958995f8cf6527c47aa65e4e7829f60072c230d8832cc199f2bf905db1e73714eeb32994aea49f6d0123c4bd1c14c51685ef41074e161f8768ea187342f55cf632a5b70bb5d6a0c2dc790aed5d2ad690dae342efa33aabc9212a7a1e0b8a1d9c00e544');
INSERT INTO public.round_documents VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 'publication', '\xd4fa7a2f5895e4d2e954d6e4ade2f98372ba2ce1d759c0ac8df199de977b19a04adde51712075213e4850ecc2cbc2875758d3a1742e9b8aa90e73e337fa3dbb6f07c70a61beaca7cfd1f6eecf9075df4dcbec5da4dc52696cbea53f84d0660d451fc26f6851ed9c9aabc0e77675758e8658c63485463f8cfc1dcda03a01ef17f112e1570ae10a3f07721022569690b0ec130bab3717e3d97987ad2ed724f0f6ccbb9df6f828b305e8ea0d16395918bd7c8cd9acc6e13877ebc77e20ee69ce39177f6c49b21997da749de82adb1aeb4a2d6df18de2b0509e84ac72ca646e8fa522ebf05904970bc05014d96bee76e78fef0896edebfd54ceb48c7fc94edc461bf1c8a07118c6b');
INSERT INTO public.round_documents VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 'award terms', '\x016bc7eb52037a91002e5cb953b59b5c4bc8a0b9721616f8f44cdacb2302ada6bb388e6645aedeb55b2b77beffd0db9585be84bc6e563402f221557167b10cdb4ed661638d12e725154dadef40bf747f8a61ccc1ee17924656da9b0260a3554e066294184a23c76092d6fa19361e82bf4dbabfa84099368b2428d8486b546fc1616dd5ad4e260cdd656e88fa0f3096efb3b65e1cc2a10192c140a0d04fea9bc9fda210fcac7b910f3569be4ac6b6c52f8946065e0b3ff8332d8b376c17ce0089c7ef845b3a6df26f2fe50d14731b1f910d5a2d203892a72353a9de195b2c08e9eb7005ddeb8f4655b067');
INSERT INTO public.round_documents VALUES ('2a01eead-fbb6-4fe0-8ede-bf2510a772d1', 'rules', '\x21d5cd074bbdee2a68dc723e4a4aa8377a05c4048b122f923b4fbd503299a85cecc0d357c50fb85ad222a5776fe754881a89fb00ba4863a1b67e70e93ba494b2b0c114737177bcd17cb78e594e653122fd9e28b1a5bc610b679f38e4993e3e85e7f72ac4719f40668d6e607077e36360ec903fbe2aaac178181224f8b737a67765724e2c79337e7a1b25073347c7b18174e5d47183ce06a791e4cad6e9c0f92eb6e622be59211c');
INSERT INTO public.round_documents VALUES ('eb518c85-e703-4d92-b44b-7fc4daada9b4', 'rules', '\x1b12b96cfe046147ec06cd808ad54b244122ea6b28492eaa05a2817fd6b1ca3fc47c78ed055450c3b3cc39fd2b7d17a5b97d90752feca73abfc5c845119e918f1894fee49b42e69cd3045f26c6443379ae3f513679c41bbb139c37a08a7282c647ce96bca8958bf73fe36ac64f650f6d3e3d73c1eb6af2a5ce0ef4230dcf214447a7bf947060913535ba146826192c1967e1f5cbaac153d21d15141438dd469c784d444be71b46');
INSERT INTO public.round_documents VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 'rules', '\x25d5c852b0ec2e835d1f0e1c3d1d993cd5058dd27309ed7e675ab1ffc87196d1fe37f5e5598910a6d44e1e4f808d55f18e9878fcf0f3bb5e2f626602ec544258b547b7222f5105ac7d2027b3bdd5f00845c1b029ea02d4ed43b72711e1f4c4a4bf8e9e730579f265135b456a2803ab9ff19228c64bccd55c6d2e06ccb4c41e53efb04e94a4539466dc34a0d65082cb425f1b7e35d9b78830eb05e777d92c8e1a6619e546555b3829ebfe45253292edef61be9b0a09e17b013c6581332e0789e6a7329d7a461409c0614c0ef5f6f6c7468e4fabdceb40005f2bfb1d72fd52d9c4b40e0d3c898014f70910c6b8a17c03604619447a1cf9dac47d0300a088dfab');
INSERT INTO public.round_documents VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 'sites', '\xc3ee6e3a16c1d72fd8079208272d55d7d14ac1442f520136e124c46f73d1dd97989b4140d7ea9e2d38c1fb9e12af709583206e29a2938d8c357037e32b6e08e6ec1d8da7561ca12b6604caa29dd539bcbc085f6055bf12260196b5c6f0ef334578349b5f68dedbfcd717191bfd99db61db0bcee18e5bb572c839390297bfd3ba0e5bb6');
INSERT INTO public.round_documents VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 'auction', '\x08882fed1287d732d427b5a941519884a1d2255e80fe88311108daebd243476efca014f78c9cb96ec94a77c1e67086f2fff8ec87b1ce8a447f345ddd13c309f8cd8978f2f3c20c928c69d8d5ecd62da9aa5b437a4b09678e67c71fa2d8a7c727d7369ea1335078195fb379380a6866a4c963f293e82d3c35d57b025fc84f4952c3fb72152a4d0afde01a0b2ebc8b04f3664af82674444e4080191b6bce195a5541b405b3e365add4e90002e897e6989eaaa1209b7d1312cb6731fa7d1c160212e2050d8984e7093e9d1f1e8dd417a9d525d058ed73b7c9fa5f0695a0201ab69ebfcfbc0e83de02a42becc324d5df9421912585e8663b4c125f452833146adb440bd888b3bcb6e263d015741cdab77438646755ca90667c5fc4cb550293ce68289d45e0de766a6e73e71a419250bbea6cbf72b695015ea53ee92ef2d1efa5f17d4ec3793f5e0ddce488e219c9a7f77c344b0a4bb1918702206183d4def47767a6450d5da6c28da4ce8c880e3ac1da5f0ed219e031c6482c4cdacb86bd9c8ab42e9685880601ba5274a2a53729be3b440f8f0156f5d64ad86cf148d1a28439c0240063793758404dd971fd7052602c919bf3fd1d7912673a385ff82f');
INSERT INTO public.round_documents VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 'outcome', '\x5e8d689b1bd17a503631f820ee3eedc05e138b17524a44e0a232f178b59506fe8cd7f9a289358a17d6a9418e482fb392dfb2f6124c994456c78b8eb5badbe20f43331bf93a86bd6df5856a8c11469565c72885e412fdce39b8677990d86970781d3fd184b82f6d22263a1c8b11a91782362a36242a9935186bcd86050513cbf9c3f05e8355a59db41d8875c0521c8e6ab046144feb371bea268c31f80d498ecb7e80792b67f62a653df276a4ae4672ae3ea813eef2540180ad0f2e9b57381aea553bbd9dc402ca95cbc5e2ee7c4aada029eee0c8c6e05d9291b4af3e9c2ed0df52a7a794fa9b4cb37a21968062ed8e0945105dc1c4d36a947ad7008c83df46843772729da8adfbc9ce7aa9b2887146ebc74ac93fbed732bc1cc9a6f06af813c5');
INSERT INTO public.round_documents VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 'publication', '\x723af75e526c3d45a667a0d3990b66315a1e43c9380274a01483b6704a7cb541e5c89ef00fbc46d57df96061268e6035296432b405450e2bf184b59e66e50b8613fef1ab3c49b07188a664c6a976ba3e35a5ece7322acbc1a4b5a43800d45c35573fecc45c6705b9ea08222d4d4ffcf96de638a848d33384cfdf67cdbd53ac87841911298e32844f94aceef6f9b45aaf8d96def1740b7f649e42f8071a9b2ced19e78b58e8c8008327c28b2bebf3ca651c1c752778bd5f9abceec4fac05525af63e492a82b25a1ddc31bafb2cbb6ce2540da43a7b9b9e5518e0994146a96240e8786b073a7c767e591aafe827efd55829087d97a7b6cd0e003c9fca952d4a928ce5a78080d04');
INSERT INTO public.round_documents VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 'award terms', '\xfeaed450efbd44e689821919df04b356f6324c9d634bd729f05f522b00a83cdc29c5a8b437e3ff2db9348a9d78f68d1b9880264ee2e2f38946a37e8dd54d8d2610c5bd2bdc9f8161b822ed1e18c418bca5cc65ca01545849ce24106707a836e1b8d53e94af4ecaccfc52af5ce7fd01ff94013530400f3771160d2d6df4e04741ca3becf49454ed283c3736ce210880');
INSERT INTO public.round_documents VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'rules', '\x65332e9ab5868450f92afb0a91e5657463651bc6efb1e4dad2c234ff0ed9c057e506848c694968acfb7f0ba3d1bdde6f8a2382d0ba0098b84908b92e1206ede079fe3d3af5bf9a803ec0cb4ff69cd7f3b3f736aec3eb2cc926df26c1fed428cf8fc768d70ed550193a06ed6e450fbf2a4f5305650608c9fa33d60ea36e5f3f28f21c4b30b8480b648179a64a5b3350f9b888819f2217d31a3baf1379aad16e082000bd4cd0a8b61c233fe2b985da4b68086ae889db36b34b5e47f45f1ee907d46fab0c6119c6daffa52ffd08ae471881c7f01b3a83f819cae6b706c570d5541038e00b49ebe774e46847e09cc349cb8dc9d03d232dbeb515b30ce026d23ed4');
INSERT INTO public.round_documents VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'sites', '\x4630711f72bcd21a61d8a7caa98dd0e8faae5217b5c242d7da2c3a02b8daa045251c7f14b532c6db4b2ede703035f0838618d05cc4c8d6af2139c21f5d685bb8093969cef7bbc5d1923b0cfb476c8a335bebd2fe3767f7ebc0213f6e50d117775717e2945b43d6c08e12da632eb40296fe0baba895efeccc663bfe6ee9310278e2b76c');
INSERT INTO public.round_documents VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'auction', '\xd6102a02d6c85fab90213d9a0cda98e9484b57de6c8293e58a7e5b9d6f03e95f0d8308be502b60e66c85f2de657f8a25c1ca31abcf2b3d80f77cfff84f05fa591115f9805153c2bfbd4a24de70965a5195870a05fdb494f237d498b85430102739bd27aeb2ecf96aa617916006fa44f0cfe93c16fe550682fb5cff8abde866fe3e3e60349c48884b1cc36b0dead65a019e7d5884b780a84852d8dd91df22cfdb99a9712fe123c3a0fbf8fb9a9ae4aa128375a1943db9174d8fa294e44db618538bb7d23b2462d720e7309ac57e5ca7290c5a0678c7e94b20eb6d02c7a5441138f8459fa5d6bbbd7b7290230af3b37c915ab6f0ed1aa40d302145bacc96b0e5a941a8a5c127cab0faa8d7b7a1d272d77cc47171a8eb4521f07b383ebe55235ae4291cb596ef7df7d266836c88ac9e87d94679182dcfc866a8db5baed8c40595b7ae162e310a8a6ab5fba486ee2788293fcd639ec32356a4b43665c946a918e6232db22ddd2c907d6761063dc86cd6abeea1a725c20cd240bbdfb1af69f0f14c5afdd60050668e72917996042874a4da7d9499e60158acae9b318f6fd37546aed1686cdf59368215215fc93776e46629015f307928114dc56abfd4bffa7dfd');
INSERT INTO public.round_documents VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'outcome', '\x480f93cafdf7ad02efbd2d459e3f75f4b7c327827cdb221024c81a0bc27fabb490c4de0b7b2d52a37ceb7c33e4a692379a0630e1c7231bdcfe7d44c5781af2f0870c61b8ea012247b26d521045eaab56e8d255bbdd3a986e9cfcb99879e57927632cec1b05a702cf7e26b279b69bc4f31b06afdb8ff2e8a494f2c4a2e75554e447f8e29855deaa303c01004f42067bceb613408c6fcfc4bac4069c59c828291c2b4f0ef32a535737eceb76c17e7676821dc816f106157c094888647b91100e0c4a1b2647a1f9c23f95faed9b81182d83e54ad4ce0e90f307e43227baf0c96bc5c7c7a0d900191f1548ecc36be6f619ca4d0078845bc0a37082a85bdd7cdfbe2148d48bd7b9a2f4e2e08e90bc027297ec');
INSERT INTO public.round_documents VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'publication', '\x129de2b15d585768a1a25fdfde6adf6925bc344ba5b9f03b5b5d394c52d729728b218b6db0efccf823a86959042e4f78007ed1c0c925c67b17e5c2c7e2551d045d41acc7b37081b12a6f6bc2e2c392654be9b41b5c824dd9b580b468402ebad48b1b42ed6138208bbdfb1a9247b175e48172dbcbd8f890227cfec95e8db5817b21c40f7c0edab798923ba0b8ea101d77a79ddd2482aebc74b984593103131395b2fa595d61c66795f87339638cdd4636c3bd0cedb116e2e918807d7da44af95988153ca8e334c65d9254379d1b83aa5575f9c75de730cd4d36be2516c1bebbb6539d52d42ee5c5ff118f95ff8c3e2f3304f3429bee2f0b877e76be03d47c807f9c36d81e90a4');
INSERT INTO public.round_documents VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'award terms', '\xfe1ff39964bbdae57799fa944931e81f9892b79c392af62b8bea2753394d4f71ca863033b65afa0f5e5faee499354d727b8c9dcdc7080d606bfb75132265c4ebf4f989ce1a3ed84899014c24e840c7bb28399e17faf1d37824529640503357f0ec030c20d7eb23deb86b3604e7e4a51270514f996c9501177080ea3d73ba8ed157059a72f0cd904bafdb616b6c37e7f951575aba95a008c48a3e986a4096d3734e82538548f2668d9afc2100606c48fe8c73d4cd51a1f4600aeb76ea40cff2d0eb3f9dba46ee1bdb6b0aee532b8a9a');
INSERT INTO public.round_documents VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 'auction', '\xa8006c01727fc3520227243bd7d2e3e9f25f7c7bc76ab17152bae69bdd8a99a63c7d1ee47ae492eebe24d07063d925a602d00591d836e81f8de63e26f5f346f3f4565777f41a1732c381109e706bbcecb82ed67bd7781e1fc26d787068018bea25c5802eaa9acb872a6710f35a4de7292b743a0a83421da32b74e36878c31b7637fa676b3767820c2fefa9642807096ef9857f5c654dedcea20441506b92a7ce92224c7e6665c160567d1dd02649b86e7dd5039b1d19aa47e065d32a1189d0b4e0b0dc7a21d6fc61e932b6e95c17104b2b9c8d381ec13dd5a37e88555499bf023a65c0145c697e48b6286fd6812ca742c9a3f22c13b0f92bfb30a88192b01ca0f85b5f00b7f03bf75a0d74c32fde32c18f2a392d76888bb2233120d5adde6717a368c15c226c615fe415d2c10307a3d46ccfe1a393e28db325638d8680e630136e88db2c68706df10bdb0f48452cf7dd6f936a35aa67b429ae7baff335c4f48992d487f49b31f1f0e72bd05d191dd485dd17723058eff2bbf54131b1f0165080179b55063a91b5a4bc13cc97ad1005ee57a44bdcd8808a4435d095c8553d1835c43fe76b958201eb158b465d68acb1231011d7669caeb83f5b20a73329c6863ea0a9dd33a98033ad3bb8607ed5d3772b94087961f8fdbf');
INSERT INTO public.round_documents VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 'auction', '\xe8548b3b400a664b09715c747fbee5ef38cf55202c6d8b99884d70308cd9881b4ed2f945a8635900b219aeb364c95194ef73fd982fdb930f52cef2dca1aebd89cc86827d4aa259323f7a453179209cc7f139a14e18e29157fa51a625490cb0bc1e793c91391b4d85901b6d276d9b56cd91e2811f0b5f426af88dc49a55177c5fe196fac6003092786794463db39f34fdae9d183e7c05ad59e1a546c810725116b483325bd7a2a6ef185b7fcbf2e1c22825f15993c97323a2761e2b32e782a6f6f6d8e4abaf3107aa134fba6150cfda013db53510fce7eee3b28553d39733262ad1c728a3ac4a81e7040de1f951b1757a67967ec4faee9dff14bee77f6aca32ffe59e734a523f800bbb07a01fb6aec60057e40175d5161112ed87f8cea39c7b3d20d1951e9c0bf2c9df1fbaf99618caa4c17305e201caaeba02c2257064c946c5aba62d6f25dad114b23256acf24f3c6d45f2921351ce78d57cccbbd6cca5f940a2f4ea2857f041ab7588637fab2f7fb1ff499b38b293816ac10128181d7dd253d7556831720496f8f8e96dbc4627d89ade25477ab277457d20f25530619131e371cb8c05da62ffe83b81f3452456cacef48ed74b66c4d751a428f55c76467eb6cdaa882311f4b0e7fa641741ace302673089a18724ddaaac456ca2');
INSERT INTO public.round_documents VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 'outcome', '\x6ee9dd10d211088bb5098f2ac25dcbe4d1dbd066d34d3095830c99d73c43415d0cae07babcd536623f2f1a7aef156b915a121976233af99fe653de8b9f525520e4cbd137d47b08c0af7d05578532bcdf7e851dd9b740a38bed3b1cdf28f73e38064eb9b13a8bac80959f819a4f5cd56265f5c6216f9f987de0e801907895f274d61e4bca1d921bc46c8523313574af1c2eaa77071bcaaa2514390e95f15b8e964de89e58268f6ffb1ab2cf1171a0054d0c1f140bcc0deb9620e464a8b919fe0c8c5fe66c3f1649ccc6a4920348032aa54248f86e01d94461ee58f039ae94fb040a815f81ea33368b7f736fd5bbfce2e631d7485e8003f15a077492eef89bcf1b0a901b2b198911537499f33aad0610ca07b5a16337a040c5c150');
INSERT INTO public.round_documents VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 'publication', '\xad465b80a9e03301873d814751fe6d5945f844a71f50e39d2a77620703a208328fda926290f9074307930e687d9cc2f5cb796dc2d776ba104d7c58d1d3f78e3351d4d98c2c3dd9c1635b1900cfab5312ac9647e266352dee6992fdab7e041e3e483a5b9f7b9bf4c012ca869f0399a79389db90abff654f2d7e5b4e091d28adb2c6cd8ea49f3eaae0d36d58319ee9827259e7b98e46b2366c7a2fe1fb95b4d5dcec123b73456131f2b355088ddafefbc8673075e7b96b19f1ae01129f1eb8b23cee80b93dbfd63b6e7157a7a41835847d43d23611fa264902fed3c7642f65f37be1e832df713688c872320b3e8cca25a9c61c7eab1c429f0f5a5840501fe8c1e3e8d4a21bc0');
INSERT INTO public.round_documents VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 'award terms', '\xdc1251481c6f45045d71c5bd6a076fb715a1c6e8384a271132feeb96f7ade03312811f5c1c40965636d64631edb585bf549e28775c4c31d4afe01b54427ef487267bdf4cad55b701a1ecde3b6f67dcbeb206de950bd653483610ab45bed618c7b717ac52e8c6fc568a755e150935cc50e12faceb9302f02d34d91a4396a73423d9fa66563a9b2d085a99a34c6c4f9c0d0fa5aa111c7671bfe15382f596fc8f052193faefb82f8d90de4af9b0a70580d9c1622b901137529b5875dc135f6eebf7c16ab18ca0f9a06696b47196b6e8abd7a4d838993e808d1f8afbfd7b6eb4535520e79a417ea5f2321cda1593');
INSERT INTO public.round_documents VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 'auction', '\xcdfb6d8c4e377d2547409b89276d716860b14a700b7cb80bf20663c68e8f59743a6068db669f700d3c497713cde6255b1b61877ed1d3c7f31e74ca55ad451f4c5a14c91f4e4eec42ea04edc09cb648f5213e1a7c26c19d6c627267b80f83c0a639a14cf83e004b3fe0177b4c0d6b286069bbe44ee5b9905f394acc04106ba7b48e4727f3c40b68b3388bfba7ed4c19a9b1e01097f4eafdbe9cc5bd393a37c1df3e1b7783612ddd978a1eaa519fa3c46dc0526410100c0d472c2ed3ba7addf1c36d6c124b17419ccda1e80556d988cfbe5a7fc0533d39b9ad1da1c5c07e2185df47b400d0c2dd09256f545c95a075bf2bc93508da1979f0281e2bb1ab2a01b5de3f9449c00733abde1dea332631cbd45acdcf733e9b768c4895e69f530f7238416b3956e925cdf7d0cc55b25d94b6c070323aa2e3a05e4ae0f17f2650fdcd1067b79c6b498e25b53edd4a68a75db62c99592e66b5230a961367d70f1d8158e6ff0f4f7081fc5380af20d1fe9bf841201ce61d626a8fa91b795eea9d4a3c75de5595d9df9812cec148a18a499f6b5852b99245b7aa3597d8de1df4b2891f42f53996e4a3e1f2340d12228512a45c77e0ae0c9bff74f1c46ff8a3e6ffc89c');
INSERT INTO public.round_documents VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 'outcome', '\x27b0ef2d573b56af21529d5463b0d37942e01bd0bdb899daf3cd0cf3a7398a95a67ff9b1bcf8dd1987a97e23fb3808a283d307c62359ec7e16ccca3ea64c7f86cc74e5dcf8b8e24b745ea9f100630c7c40ffc82472b912f4f283b7a2c6d91e6852e1023aaf2b1e08b18407a2597b65fabadd1357518670c883b005fa5eb366224911d18077a8f1cad9e80c6038ece5552621803f3242f6e81be3b98cdaf6a7c97e3e8703feb6177bc910e3cb6e73ec61ba0c72d79d189c3f205fd1b9467ad6da64b34863c2a65120edcd4b72a9fa7f16431c4fa92be287c197bfbfaa431a719cc8bb092932f27ea7cadcc15301c8fae161801b14f4b0786e4e467d9b86ef6d3d492642034ff48085d02ed57a939b0957bac1');
INSERT INTO public.round_documents VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 'publication', '\x7c8d32c76d7faf57c85db22ea3a78cd39737c27bf3e88a6bdee55b9e5c45e47b58a194be93fc5b43b26c90ccb37f85e43f120386ba3bfdf9de73bda2debf0ff1d224700152b7995a6222783d513700f296a870d3da43db1e60a247ec9f2c26231c1cc809dd1e8643c19e6681be8128f72f601bb524c6ca645afb4c0ccdecbfa9792c6ab7ca9c4ff3a8fa1249c7f3ce9d102a5c1a34982e7d728e1a39583f0ed2eb1199f7146ec36aeb0191649f6e99df5c9a69016b5d0980df4fd0cb20aa1ef2920b76ff3a7b1d266b0cc135ae653c840b287d658a431f033ef39d4421a368fca41e0aa17702029059b47244d81177435aeedb9fa39b1f076dd4bfed54fe2e9bc3542ee134');
INSERT INTO public.round_documents VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 'award terms', '\x05a89fd372d7c21862cb4efc787ecccce080a0ca84b20a7dd3359b5556d9f9f356fe70f3d0756f39f8d1d7632e5c0f6ee79b0757f403a96dfb5cbe74a1031c7fcf5e3ba64c68b9548692650cb71c936cdc501c1ca2b55ee405295f22779148e2b7bf1b53e3c7917d94220e815732731eab4538926920d23b595ae9e6958e4d0bef4f2df3eca7c2c24deeccd9d9e67825133f029dc03c77654c7b82ff0c1beef4effa15210f7eeb94b10abc7b1a82cf8c3e2f76d6d323fc2d0d1916dfe87af7d5595e513fae11d0801381d448a43157e249aa8183e2f41f3bfddeef2d');
INSERT INTO public.round_documents VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'auction', '\x6854a84c79bace11ba74c0c0d4dd7b8df03d27e6cf70df3564840c54b2c399e150276dafb3d524d2e61016a90fa6b3e79e14ed8285c2378b1a85e449f259d1220c22246ce792834a202e5cac8edf30c1e63d0749a8cb650c1a08c26fcd2aa0b08263b997d623e2cfb64c930aac72efe7289c111644ea6a237c6af739c200d7aa7d1809085c2d6b49833de43275a77b3adc47cf257c5095dc7d3958ff79e766ceebd68df84b05faa199ff43a0dfe2b6e613a33d3845d4846d8190808d06a28fbe058de22699145ac6df3e161894e10ab492792e4849058ead7ecb742576b31d1dfd07de3fc3157004ae765caf6f8edb25ef067054982c14fbf4cfe489197c634826f37b1295414d299b612df6e2c0539b224b5766ae1350b4539168ab3c7f001ff68f6311462d24e64cca5541ab13d6809563b3a0899267ed9bbe355017669ede45b3c11b4ac8de8f7266b1c39ddebcbb54fdb09aaafed4');
INSERT INTO public.round_documents VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'outcome', '\xff1feddd9739de48b688b599db1dc07f6a36596ee8e267b26a82926d0f70e40b8f858bf7fd0a0ac9dfef5ba6021627f3578ec7312878bf5b3f8ab6bde9b278587f01d7f0bddac812fbabbfbe953eb64c23ce8612addf9daac53bd9fefe801b56252d8fdc75c0f330ee7df24a64af7123d35680185c8c9341ffcc903144d924ffa03fd0393fd205cbe032629035e87b99df2734677e332d351eed8cb3549d227716fbd6c97628320b3dfaed462618203a2fa27a9aa9e239944e96bce1655fc0dbe6fc625d1102c09ee4ff5e1433f720c058f14326974d09b295d952e2bf3ebcbde747bfd10d99541706');
INSERT INTO public.round_documents VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'publication', '\x5f799fa36062aff124bde7a171501511577c902283725d759ee5f5650560fdc0f16fb6f17c76861709b83955f73a157860b392458cbe0f041698447a8f57afd3c2c938e1e74f8439bebbbeabc9529be063b9d45a24579063aa0f0735416355f4f37e8d705fed094749850fda10473b935fcd3949c8229eb4c93374d7e20c3e745c98b478c30cd179536d46e6c206722e7ec81b30a04cd30eb5b844c235caf8088088017c477c4f71a297f2aaed4f5f2690fee47dd14b9977c11da242aa8c01153ae504dc04771b65659c25d1a7742e29bb7d40de89ee62b9f5d5734e45d6214ba687b8d740aaf098190bac74b9501cb220067517bd70f6fee2acf435562fe5ecf999bcec');
INSERT INTO public.round_documents VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'award terms', '\xddd2d6c5adfad70cd390e172d124235d97928fceb0e7135bb3cdeb56663237ca058a0b272201e9495fbd0f535fb9b564f4047ff1add9674333bdf013e560713a1934f874c255c1e9cddc55f138191fe09df13531918cc5a220986c85c3c69d0dc65e0fc21d391f9728946d2e0ba06a4879890834bbd54277462a680e26eb37edc4f8a69ca17c5a4fe5c1620e7eb38442bb6390609c5b1d5f9281fae27d02d883cbc8e047ba9da2794010c945661fdd2b103d3ae89040296745f162bab9ce3185d0526afd88a723af020f39bb69382c7ae8102b44c70c7aefe8c4187fcedf8c18c58be5470a');
INSERT INTO public.round_documents VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'auction', '\x4be5ae6c8b2edc2f06a2ec5e8500778f5c4559393643d4a9d2dc64e1a299c60acbf8ceb2962a1cd9d785bf5b70cb56c897aac8f5ab4aa904585463357ce20a49c9f9dc22855fc90c24ab7aee9639f96c1087a49bb6cd5e649e348f68e52c2de723aad814cf7e25f3fa58cb79c2dd8b88ac7b952ab252cfc08039d6a885ed11f567ef662871ecdbcf0abe41d931fa4083861f80fb593f9b8fd366b1335a527067691ab68116c8ef912a32771da7afaf2245561919608e5b822958404571297ab50f8470fd2b99dd81a22054e988e97acc5b99dfdaa23fb616f6fa26b35142cde81bcb9941c9a1f2b0e22ab7e91e2bdf3c6b230f767cc8256b9ace8c83424b36bf5d05508a5d4d5237a789d713c4871523379b48e154454d570ac69ab9ade399288542105235b6d9bef4c161c13ac4c503e65555dee78a69454ed51f5c8996891013');
INSERT INTO public.round_documents VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'outcome', '\x6683c0bc012c8cfedadf858db3d0f566a7ed8004296153c534a8ab5cc6edfc227633fa21c59628e52b855154d1898381b76f54ad30f1835178843313aa3f9cdb72962e3b066377dd95ec21b55293f55e59d99c67a217bc9bcd4a2259de49b9c0f68b793b85b3dedf27d0e53a28a2d7a3de10a6bef35a8832003eaf1c3b3514e03393859e657dcc126e4b1518584266f3c374bab022d4647e743bcf9c5ab9d02e1388fa78f2ee9a1486e4bc315c1cc9d9876abec54a36eeef19ebcc5fd0');
INSERT INTO public.round_documents VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'publication', '\x3eb61d4daecd773659aa367d2df048e71c49fcf598d627f39d0ddb9facf4aaabde2e188bebac253d9f268b37d99951b4395ceed739ef8957da36f7b6b285ff69220d8683eab2e0fec9d10acd4ac234382d6a17a568e1fbab7403e23353ed2cd6230724ee3341c7f59d97edd83cf947085db53b469b736550459a05bd201fa9365a04e0a6b993c11e484b441b4418becaa94758203531c2433e4221e2bc87637dbc08d37389aa352d805da36a71a238caf271b9e19c4522c860243d2c72e2a14f67a56bede9c4a20a2ad6d2c320daaeae6056ebf1a8a3388a2cc9e40ff6fdc53a4a2318f819b70eac5c3681eddc1f613775c2dae55caa01f9059df04b5feb6749adbe1b67');
INSERT INTO public.round_documents VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'award terms', '\x73d38cd64407b9ad2ac6a4f2ed78e66e7fba19fd021ec8b9a116063fdc779961f81b3681b81473d402524541914c2cf0edf804be2c690b8f400077998ee8c1ce4d2495a83356d66e59508563db0c6297756ec9e24ebeb715d6be5996af3e3e391a8c277d5afa0486dffd10442f6cc5fa93868958d3557750cb661433ba9ea2b95aeff9f01c1322db29ef030e88881c541fc82e025d1df398188d272560ea9e53493910bc1d5c79c725e85719226620fc1f5a173cf8890ad758d2a2d97959da6cde23ed6837f8d37401ea48');
INSERT INTO public.round_documents VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 'auction', '\x9131e897cea85aad5cb25bed03a6163eb3d85c00e9f53916895777fb4afa6122b9467fa483b14b60a2bf0482b6f64c069b61a486778ff869a59d42c0e631211bc3dd7ce7326250556f28d6f93eebed303f5a3e24b46dd6bae515fc2c0056b414a4d0d7ed07eef462166ed7d5992b02fb5e57dad2e7f5833e71adeba885a84d0374421c07d1163dcd39adb0a41abb5f1497d9de56ddad15cdf22f05b9dc385050f2e4deae20416a5d61953065b035079eb9b449f945415b3bdedfacfd232f885ae93b7ed9fd7f021a6cf6346a0106d92058ba9bd93254bf575ab37a897a2ce4d424fe6d2e5629a1d8a1cda922cd9f9f28d8290fe45451625d5a82c1cc9955b9b2f7d21276b46059153cccdd331218738a806efff9fb9d698bf34ea5f4ad84e60f7d24d7aa191bb499a1738b33c3721c87c1bf87b0cbe881e54f96ab0a962d681f9f305fb0ad234646cb2400ef1abd845c1e61114cbbd0fc9e1365695235a7603b2b2972321cf5e521a0f1396724aabfb63ccf3bf051179cbb3e320b67bfbc783bd53e375a57e585a4cec19365bb168f01a55d9c8fe80468f0253461a98b773d24283b566ea590bfd25501480f8e854eea5bf3639bdcd0bd48e890dde0c74a243df762424aebf7c31616a9bc90b236ef519472b7fa11842342c0c21ab5cf68f892a8901e3c7f413e2f5659c807cae6da747807d2e18b4ead7eae6c30da5b21e4154e844ec8741b6e0c52d52ce61dc657c16dd52baac84a073d547805319d2337a6e47d5d2dd82a340ab663d22e448afdd167a10d77203fecce1cbcadc82c6450a19edb02e7b2a6aa3efa3eae3695d1fa9dad222d8c3f038ef95c14d7cc5a68017882f3998cff12cff50012da450c47439e19ebb6d1c3b6dbb5e9e718a629ad6c03e504fe15e2fd3d0b0d1410339e8cea2524c7d0917859dd28cc74542063de51425d50a3f7698b9716ac701d43c69053aaf10e88a0b5933de7f3ee60bc6fd3e9b48b397a07c9a4671efbcbe6a0619ff3217fc5b7d8ffdf096207d62ba7364e27bb99a37ebaf55fe9dd3ccda2bc3e10b42ff04a41762b62cefb1b729df16f03f08ec7083aecbd2b4407aea10b92dcc3305b288db240e0c7c6a6b2845c335860fe7aaff7b56c7aceeed5773b126d81c200c82a64b5c9b9aee8290bc7a3a8030a26d9f520fe5c7625554db4de41846cd825906c7944ef3a3df289919a34fac6a85234d3afa68b26d05546c8de278354ed4adb7cd8ac16c40250661dc526920576946b1b8895a5ff728612abd6e4238354bd16f149c9031b3908f770057a1dbaeb635c7e7d4f1292e62f2fb366e5ea017e9cf33384046b6968d5b3f78aacdcbc90045cc69b25b2557258ac3dbcdb888042edeb18a7af4a1236437e98d1d4f6438054c97b710270a98c45336c346706ec142f8c21b12fe88335a1b0082f8baf5077a33acec3758083db45bec49cfdc8f76c2ea5f6e58fe2358dd7a47d90c3c23ec81e1e2d39c2bdf2fff9c23ff9884ab95b7cf9713ec411fc37643275e9e869310037e40ed08d5e1f87cd4ff4578a08da92c87122a70fe96056eaf424c682c4fec5fa950b819512688aa03d92cf2e3716');
INSERT INTO public.round_documents VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 'outcome', '\x3d4265dfff898075d6a16e76bac556b226173fbb2c0e5bea45a3d2480bcbf29bb6ad61586669d71a10b57bddd7e90f8b83ffa1d34af2da2e8cd6e4330b096ce3d86c071995385db81c40a96854289e924fca09d93e4be30e4377815124548941c57ce2e118c89c5d9b0c539927181c20b88f965883b2343e88d67b475f4ea1a4c4b7bd102f6b8e2247da794612bd0f938f752d56c8006826c6597d4d49109da00aa40c17e16adb0fe8f35fb1f508b5901277ea173cd17f058384d54e735f15a293a7fc4dbc751a1759fcddd0dbc774798d0664e92d177f020a4f4275642cb4d1d604ab19cb1739cce8c37eedbd1ef2906c5eb3234df39b6136b14e523865fd2df479ce9945c8b7a2f9d8ad07694db053c4a019ce3c9542fae8f589a060e91dfe933d31a5a50cdb594db29c451bfa384aafebc1b9');
INSERT INTO public.round_documents VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 'publication', '\x5af32153c1dc616de00ca9c73a4ca7238be4df66f6981fb0b960e6a8ff7f274f709c4da52b46f0380746042686574c31c582ddc014d52de1ea350cbf02c5e0a98981892ca0a1a1ec5e7a79ac5de7adbabe6bd4c47525317f6622063cf884d022d5d7898786856011624972b6fd83bc7388e7313bf73201a63f46c33f0e0369b192b04cbe93551e2f4ec484009037a7b66b977c91596eb620f7fc3a6ddc06df10951f282bd966ce59a6174596c5be43844c5326001811fa7c2cf1e190bc0f2c215e77ee0a0b5bf1990411c30c07f123b9badd6a1991ada8f8c8db1c0f0354f8ea3383fa56cf41b75432029e66f5f541240790c384b3c96545c3c5476b8dcfb392faf410241a08');
INSERT INTO public.round_documents VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 'rules', '\x9fe86f0bb9d7cbf97e8221dc6925200f686e66591b872d3a3b0d7a012cd12daee410dcfe07a973fa755ca4dd999c46a4471cf740f181bfcd9ce23004c747d7cba0f609f4382ecb2bda890f5f1a57c062edb74890bb73c4194d6da395fef4fff8186ed8a4b9feaff5a9c0a8be85f19b1cc66d3c43d83677bac3ab1006dfd7c97dcd485bbff3ef900495d0ad8d9ce7d16e491105eacf2a6f5c886d209c0f2b7bad230abc9844ec');
INSERT INTO public.round_documents VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 'sites', '\xd57930e761b246a79df70e2cf3409410b4d8dcb7258290cc9b579297cd379e0373bc73cec450a158f4556e900225f9bf3652a77bf986fdb50305f89482c8e88ab843bd3a56afede1f5b0f81a566858dad7ab434bd5a40d9249a26acfd54e208ab0354f6a73bd04fb1e5ea2e29c4e838a33ed1c33308f6c0ad0dd34d2020ebe6d5c0ecf7edb61cd55a880febbe50fc9077a18036cf52979c7207805a880f9403fa9df2a6c31fa5a2cec16ebfe13d23bddf292656e7aefdda621bcdec18ae6fe1fb06491296089c11f8013db14abb41c182b96d45d917ef28eadeada2aaced9a703bdd98ea64ac116acef25d44c449b8f0');
INSERT INTO public.round_documents VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 'rules', '\x1b5d8b9ffcbf1ad6e2bbcadd1129da282a985efbd6cc0366212e6b9218b315773eb87063fb91352b8cf72f50569dc2ed819a4942b1dff51e9179716529091db39b845e2c5247b5bca0bfa971500552c01d285c7e5c85296ce5bd62eb3a1c7bf265a3cfaf8d772f71f3a7bf4754642a6a02bfbe192e4290cdce0378fa7b5d49315c5203b315b737237430117826eff842d69d86ae6461c8e6519bf7221ac460ca555ce1754a8a8c801cf2c46cd3c2ebaf74');
INSERT INTO public.round_documents VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 'sites', '\x12185faa8ae70a81b4feb415ca24df4ef61ddda58a2451c609edc6508e9b26c567fbe87c121b75aba92c862e3445bf2cef10cf244fa7fbdd0ac4cfa74f5f21233afddf149656541224833878de50b5e20d78d8beabaccff3ab9e16876416e952ea9f6062fa4c4f5f25985c1389195200d87171b3e5401ef65c6a51410e82b948e6ef630c4d847b7af72ac558206897a98bd7af8f6ac25e8f9a893a6df39650f9835a50e918ec41d007eb94ee8bdadceee2443b996132b90c2bd79db0cb3a791bc51dd526b98715233e3c1c4213034095ca0bf841412d7721b242eb8b2e959722683a9f6ce38924b9e26f8143ab0e004194aa6a2fa7e6da130f4b27efbf52');
INSERT INTO public.round_documents VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 'rules', '\xcae153f51a80df29d6502c0278c7d6d914633883fe09c270e1cac0f6b96566494f93c3a5be8bd6156716a5e424b10156f2ed74082329df7b329d9a7bd7135eca14fa4623c5b74fae6714096ff1b14440411370c71f962213bb33638e882bfc6aa735966a9b35a04655e92c71fe9fa6226281f829f6f17eba8258a01a2403a74e985a5b3f4822727d3da6aadfbd2c19b471df80ab815ba5dc97d64a2bce53df642306f9210fa4');
INSERT INTO public.round_documents VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 'sites', '\x879741cb67a0a9351388ce1f9b1fc1d56f1f9ee9aa0aa476be8330a7d7f62d60644fb9e3589b29cb1fb08e818a56491d59c24108077f3d5ecebda0c498b4063e94af1f9631627c66b6fe61d59c956e7d765b4d42073fab1cb2eed514c17a321178da33a3a94b9ae3c9772d28f0a196520ab71332a56e95c790e4db940300f7ef42353f7365f26206d1674f65aa0b97141649894d50c1d124815c42237803df0266ab119351410b5fafcae9608f1b876d08e5537813a0c3b954588c3273311d412f1d');
INSERT INTO public.round_documents VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'rules', '\x4be2b74e391d8423cda9b67243b2b3e7b9823bbf0e0f6b5edab67fb12a79a17ccd705580c8e0c688211dc48a12b2ee8ad8fa5ea402a89bea2cc33bdb59080c2a423f0d238b509f724b5ce89ef80c69731119fa9b0d122d67a0be92828826c7eecd07887443e54246c5b9cf1777cfe1b4ff1c617189b84bd2c9572402d53085dc73fd52a34f32012ab28aba1123efb94997723416e1627599ce5e8fad2d24dc0b1dec8cfc69953f');
INSERT INTO public.round_documents VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'sites', '\xd033913c764b3a6fad1949c686e5cca9f089959774de1b14e001d2fe439cd2673eccd63884469113741cc67d2f3ad1700df2531f20ad5d0032beffd824a99ab6972fd2ad4dab0804147be816cfd73335f98e2edade33931f22d7334d7c2bd87244cb8af81069e6067e4cc34e56d74c4165eee07dd8a52f816cc8355c73fbd06c');
INSERT INTO public.round_documents VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', 'rules', '\x00cd1a714fd5ef9b261879e948a91425c1dfaa29854db4bbb4a9c65fe841a228a389d492e0e63a341c96948df213b0a47ef0edebab7b7e0b2c94a4e4d5c7e75aa44a00f27c325fb3d1be1fa3fd08031b9350c2d24e27c126620ce00fbe77421494e60cd0bca4254efe4a4bcd0a7fe53eb30eb867506b502f760e57319d07181766820cfde78f82ba2a7ab0bd591ceb3d2f2e68321fe9c9e83d6205a4e52af76cff87a9df4c8ae4');
INSERT INTO public.round_documents VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'rules', '\xe7b024a9d617a9f63aae636e0a836aabeb5ce44fc9ec0936aff71806538374b374deb0cc57c7510cc79bd1cbe69e20fc4b81df884108ab35aa95c91dbe93fbc7d3fd8cbdfcaf5d17f80d0971752cc396c4c4421de4eb7f5e4895145151f871f5462ad3164ca512dc1dd59943b41a521fec145fb222fa8e91fe215899be89bd075eca4b2ed33c33a345c7de1dc821cb070738fd672a29e89e58eecd6f81093afe0823aad6d07f3e');
INSERT INTO public.round_documents VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'sites', '\xa6e89e41c375ca05f94b5b756117ac2c73a011bbe867e0272b2cd6ac6607b98e34cf3dbd143fc78f2091934b48278b2ca51d623a8720d2ef9e7e4568dc6dc9146f0f5af2a009b2e527030dc535dbbc82be78db971da5282fe9def2646260a9a983e953c55b5fe2282c45306796010dce44cc6891103948c29d46c84fda55e060');
INSERT INTO public.round_documents VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 'rules', '\x6aa77606a956653a655587bd3225bef84f494bbabefd2de8d40dc1cf24d614fcf478222ab31a31cff8a420a99ea503ab1019caad739794a61754a5015b2f30620ed4af391c28595d2117513ee9274f6a178012c7b0426c7b516e714de41d5752cfd7f916df25d17d2e6a945d4ba276c6683d7facd0ce75815b8d224584a53cc282aaddee5f983d5aeb6be2e833b109c67521883d7985a45e8cbd0187fdd67960e8c3e29278b2394e3ebd5d4b966508eecd6c9f8adc25727ff2292f2214a8e441d690efc0d2615752ab264f2fd6f4b7f9635e587b521183261eb3c0367d62c1283a5ca480e0e7502c7b');
INSERT INTO public.round_documents VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 'contour bases', '\x8984263b92782898c2f43ebd24591c540b3d3afdb16b7547c53f126a949d0787ee2ee7bcc950051a59e7336a3dabba0ed38758ee13b4c6f1ddf990159ee236d479efd355a1b96864ab077ff11d151c5e3e837e80a30f3a4c89af85aee64ed8c91fe5cedc4504ab6a8d6020fe94c72550fbb8e44069c254bf2e60c6f4f3ef981750b04c94683f9db2d8dc7ed6be52e44c8ece87613dbafcbec894866de0ae9a2c063ba91ec7623665c1bfc6d17718706b1427029f5939150f75abc718617f54398b7eb6214dcbec78a0431d3748a8d6e6df7c7a45de60e3f36f0d4252ce177517e4624ae12df3e4308e6b0e346755aed5b1676d93ec43d963c3ad85fd81b72e26425beabff47e938ed8f05f8b2e1719b9fadfa1386ce0310cbf8d85981e4bebfa2c91255bf6bde5bce5f54d1c65dd344a02fc7aa69dd3a44c84969f1e9391f1c44f0e94cb3bf261f65020cb2b68b2cb6d692981f9dc345da5cf37c7f1ababa1cb0dc8');
INSERT INTO public.round_documents VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 'sites', '\x89f1f7f12712eb415db529356a476701fc9b62b98ff2c443896f11c1d4aa4a0670050bc05750fc4afc9534459ca03cca0e5c7d433ff755aa56aef14f1e39c52a8f483c1280cc02378702e5718c9e6ec396fa73449cd7e307f3790949e0a4e9bc3e087e0b9a5106cf4c375d195d4b3fd02f1a389e18a2e32a3b61adb8ffbbb9f3ea7f7fc444bd16abc3fe0121b28e12fc292a754e909ae8bbb703aecaa61ec8688ecf7717831271589ed11987df6946cd02a10742d52e1859d15b388dc5db10cfecdc8db9f9facc2b16ef01e0c9e2f4c4d7beef6fa5db45a7acdfb4d226bd84a35de0c7771ca3cb8e793a95a58a71fc9f5b370b1fa45bb9201d32a1610d071a479bccbdf807605453bbd55e8b6894a39553b5e18d89c1da31b3543e776d079ff6cf7ce07343aeaf3d45ab143d8da81434e26aea870c692a444070ff7a70e9153828b251e149f02dd8130e0db315ce4e868ba721fa896082f59a3eba639297b7e396586442bc9f9568553b4e052fd99dcabd78ad871889effbd57a53e5a122f58d49d02fd697af18c92186ce6fb6b89d2847e6ab2ec66fe05207b5dd77febc4c12b2310256a64e17cbcc3bead5c7172715cf2c42f86b3f62840d611fd6be2df5376a08f9d916ef952ac50a83b9c840b498fa1837898aabfe393352aa18627959f09814df748879c1d1cc0871076933fdb3794869843a433386219f24e00a63876dfdd59c193da2a005138932c2d1868b5795b2173e8451e25a7d2282c98e2f6dd225f51e2d75d047139f52ef9ce1f2f31ec6224ab7d1d09c29629caaf3f2807996cb38ee15fdb0e3ab832894a435df057affac0b578c8db28df67a7e361300587fbc6305ad24c659c1055139a1a180684c5d4a1bf00d075b67800050e47ab32906eb4f44b596f52f4c15d4c58754e4bdd8a04eac9306cb51bfb11dd307302df310d6294649816eaf049764ee084e1749c43b8aaa0d7074c8c4eb7ed02e60c80d1e4fc825e0315d8cf29b994ddf5f37d9ec06a0540b41d1125b9d3f19569ee2e60ad5e6108db28070b592126ab8341908b5ffbffe90f40463aea4f2773811be792f9f6d30a497f122a9a62f8be12f27d5d05e2194cde25b235e68006e32a2c742b2cc4686ff532c2393258621e433701423b2bd61747d053032e0909f3aa64d2b39374152b17cc357e75ee657bdf493882b3b60443d99dca0e84b17bcfc196337718d75');
INSERT INTO public.round_documents VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 'rules', '\x1eb56501098cb2038e8276cf931f7d09f7be9137f647df4e5ea5b02604bda360175595953ecd1d311a5ebd7f107d41f434fdf677b3fb53b1283b11f9c877727c3cc5428e45b1edf6d24f16a08cbeb5d8451f167b6dbae21709e2292b45cae57e175d4673f62ad28fe792216bdd9cf808abd41ce497c2dc6247a72be35d1e38af012aa1d140a22e615e1e85508fc559cfb9305478b1b2c97e6c421f16c599d81662937e000c063766473fa4a68d913fc1e420019f51f342902f37fd25983774eb2671f762311ef8306318ffbb5ec965555b5544a2ea5f0aa543c1a71a615b27391fa2a424c0637e66d5d6ce21ef03277607fe5df5c1616e15a331b05a49a1c5a9d6705aca7f8182e11c43234c219821559369784aa124cb3d8efbc0b3712c172786a9323b3f3af75ac6e47c92f90fe7869bbe6c4098791590d96869eebf571080838cb13485c81368bf821ef3ee80ffea37266e51c601b09215d2303e528f4687055e54763659c7d5b24471f27cc98f54552d39e2d13e5463b435bf10a9b76e970778979c80e94efc1d78afc7d955cc3c13fbe44002a3715dbc2632e7dcd7690181e386824b3b43916ddee56d0b8e1f8db65aba72404b');
INSERT INTO public.round_documents VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 'sites', '\x7d9d17b43aebdd7c56f8a831bcb0d8bf0a1a9b89f61b88ff35f96a063a5fd53a86e14e0614acf5b8c124c7684003aaaa2c4961da2ba2b43563ee1a84204eacd43299706e8e61c48af259a0928022beee50638d52270d8ae9273947aaaa93f57e00a805c250ba896e47384f0952ffa43422e618d84a0d14eae80d9a00b550669b3f39357a4863579fca3486f7a5674a76e2e4806e05d8b930528c1f4a493690fa4bb25721b22d2bbd36caeb3300b8737546ed72d555b4d4ab2f7bd0d37c29e838aeaf5458');
INSERT INTO public.round_documents VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 'tally', '\xea701b43bfcb67758a7267ec68ca2528afb099573866349b009f5a4a48b928966d4639cb59a13483d29539c73f54996d8a0869c469dd83f2e594f1a24bd3b04c6ea062301062ac025acf9ffa3fa94329ab0067de9403598c0f0ddf3f8be5df84ede8c3dd1ec66687a71f2c15d8d0a5fd6b1d5df968546508b66c722ccdb7afe46fa530d768d96d293aa3322a6907f32f004e84008b6a8514395d40de0f0bd4d77090eb06b1559c8e124aff4ffd80bfc5d92ef25752177aadd8be6dc2246d07e8ed6458c1839ec67b3d9c4a64f615b940750b771694ee9105a10f2ea760374c934f4f5da0e2715f7c8173a517a3a29712f5bf5704e9138b28d510fd79df16ffa79e6b2db457e649ae746505955d53f82a8a549ba462b392ff82222fd0dbc27cdc38e0055b8e3d3f097a66f0c5b47f3e739854d505ca0893eed64740738f522292bfbc3936a01214dc782d2c346b44bf8aa267c1d64ea21a4728df');
INSERT INTO public.round_documents VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 'underpayments', '\x55d3272a55af9303267a7877b6a4af3f9816264bb1695d61721a56fee95a13966f39b98b22e1dae38f8936e887579d2a00ac61788ce4fab5d9b6d65f');
INSERT INTO public.round_documents VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 'tally', '\x67d4d16c66de04bce1521f52a454ecde2636bcfcbdd4cac0f7c4f064d1f4de44508849b8bb430b628fc144eed73e14b5abe68834bd77ca3d9dbb998778790dddedce56bedadbc5b8344f16a27be53081b85eb14c9457afd39dafe7021230a294868accc9b54ffb14fc50cb8c34778960e1908626dd6c2b423f9e98f3d13f46d62e4f2573dd0eec8897f5be8e87085bf34648da567b7a4112fa57be6aeebad01eb2ef65936c60262b45ddb4b074151e3cb2a4fcdf72ddd1e06c08e1debcbad8de8611f5f2c029817fab4a6a25891bf95ed7cf868a44b11ce4392f75c78b26d1a7ab13b15bc946a9848f0d3e37482118ca99657bea28c01601960de44e6c02d8497525c4486267c01a0de11d6a20c76e7a0ced12e6050f87f99585e86b94');
INSERT INTO public.round_documents VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 'tally', '\x6123d788fc05da8c28cfe2cf4d95ac1e43a72213d37cc4f2cc9fda6376e294ab2afa50e767be384445cd803307ac9166283a28f3d00b26e593670e967a1681e6083e4435b5e97f3cac8fec052e41d7fafdbd519e27fb2379f54f756a2db3f740df0f2315678b5827cde76dd0d73fe13990660f426223cd56b3c2d5e6a681815751dc998255a2f90b38a1ca48fab3ba3ea91a931b5392d86a3709248b95272609fb50ba4ca820cce78c74c828dd44bfda3d5d11978a0a7e7fb39b333105d340a38eb983b81ac67cf5e6452a108794b3a05ee97107ccd43b345b606341cf50d3a6a2f89af929311760ac94f61ea03c162fb12bca853dc87e251058e5f9ed4e92fe8a28bd6e3f9329723739b8f25c1c314570cdeab4acacbfd261e1a975829bec4099f2e334412f5f9fbf7e4fe7cd8bc8477c8b2567821a7a1154eddc74ec19836bf65d0e66560227c29f1063ca64fc0cb075e95a3ffeb3f2e0eb3af35b0677bdf3afef');
INSERT INTO public.round_documents VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 'tally', '\xb0892c6bff73b049f18a65206dc5f42e3c7bef917d0a4139a0e032b33abf6e60a2879cec71ea66e4419c9012cb0a10efb7535e9227a4d0457c86b19f9aafb048201ff8faeb1faca8327f990c05814b60157d06bfd2a675d0f8203327f652fa7ac9510e9ea0d625a9be7b7d1ebcb3b3d153dd8703118a8f44b4a9d696d7d4e51a20ec4c6a32c9d5dd41a13491f6de47a9dd0cc071367b16f970c469f97126f0e180ef23e912eed616b977966ea7ff5b89206cf13b42f92427f2d15c90db4fa83fe093f39fe23d895ce73f5e96407dbe0cc2d4c0f6f3d9c9be829dba58265afad7582a0a402dc851e3f23b2823f202b07ac4ce584c2d8c2277c3ae54142172dbaa6a5b38206659174bd50563f93f43d764bf0cdd906c604fa3794e2f39d1979bea06b83b58404817bedef9eec464c2efca5c9786f23148c6aa75865b2be656a861d17a6e256896b586546f4db81a99697138def4bc61199885194df9da90f7a2c75959');
INSERT INTO public.round_documents VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 'underpayments', '\x7b83ad2d222715a3dd14f1f87705894256f0922579ce3fbfcb33605a49f35e3a47cde85a15ac5e30d43c3fe2a5772be063812b7ffd5b0e14fdef7b65');
INSERT INTO public.round_documents VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 'tally', '\xb2e40ced73e58d34e6776619eb035e352ab79a331bf5b2e403623016a1a081e00c49deac680d47c054fa421103bd60e9e3de300c22fa900ed2ebe72ea121d7224e2ac213f6edc0bba838666bc61c1eb7a21a570c985e2a29af74029922d96d207b2ffaabbc2c4838170e178345d046a8164df8cd942093b73e116c5244af1e99a2d9b8799d4476438f844a85844c071e1b44ba40fe14c01056006c6217523f3243f030221618b15d35bfa3ca2ac75d1457d881f7f8feea2b997a5b382f6c828318f7b9ce463afd156d092578ed170e2806407459f55b0a5da097f5e84c28ec943ce23a5d898568a04dc5004313e86e3f54bea40cea6d61a93bf353d3c5a2f6aab9f5eb2df19bf32f571303908ae9ac231beb12fe10d45c5984cf9ac7d20a1b339b33ad4f18310477ebc0da3d');
INSERT INTO public.round_documents VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 'underpayments', '\xa467e7a155d64c4577749054f6eb367875910640047fbb517b1c261b1e29c5460f12daecf1fc5b9312eb619947d7722891f2c3c0f640865fffb052ab');
INSERT INTO public.round_documents VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'tally', '\xec92a879eef1dda7b2c8b3d54bc5a9c1ffdfa7b2076577474ca54dacb28bc3c0b325c52f8978aafde12e4ab92b90a6935ef27368058a1af3c1f12b6b993a588c8a3c5b48a2306c46335d574e1ced4bcd0fea565a9f29211240adfea76226bb0cbaf3d88410bd524310616754b1feee8bb028fff19626245fa9c1cd3e08503bed9db12d5e2019bd5669299d28b34ece1224735fac3b1c9d9541f7a6c7fec8deaee80b55bd888aa558463ebb1cc941587cb2041627885a3a66826ff3d9848746cc1cfe77bd2477712f4d98903332a1860d5e08fa2d6de7ab6e0de9e56154aa7e0fc7e35777d6cf04c42b367aa20adf665bd3ac76ccbe7eecf7f683a82381d6cec632539db974c1e88067f6cdd385ae38260fb9c46676d6c3185a5c198773');
INSERT INTO public.round_documents VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 'underpayments', '\xc27547ae1f68ffbfbf7b21f008e0c86e254bb5d0027f56bd69589cba98e500012a9165cf01bb5a75643ad17494aef4b3006be16b5f0946eb6c432901');
INSERT INTO public.round_documents VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 'award terms', '\x7946eb1baa6e8f4b4eceaa9735716ed345ae8f70d999a9dc55202a1c719da6a88abe6502051b8cd0cdd693e176047bbf2384732648cdee559b19336859d8eac7af12befb7802ca86f50b7072254302045f47d301684a8cc059dc81023f118c9dd38025f15c5ed1cdeab691e0ddaa089a7efb02e8f90b6e8879ef882bd6d335fe05f314e5290ceb930537a8afd69f52b64ee0b53838adacf3d9babf714ead449bba5e00603798616d7cfadc1e7f423aa294c7f6f2caa79b61cbfa20cbd3428976069ee4f8533869f71a3ec22c178d647614408c26fb41011b4abb2a75ab93d88f0707b018cefc2ffaf301122ed7917cfd5dedb9');
INSERT INTO public.round_documents VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 'auction', '\x226c51a89dbd4df1ff9cfd53153a260db88914243b5874059ff45257b95ff859d930c0f2ce5f3a85c296df8ef10648fdfd227c852565bab79b7143033e47399569c467c77cba25f9bea3ecc88fc6cef18661d4408c6ab186b78b27cc539e28e992f9d52db03738551169befe912fd363a92ae13c924458ca1536b8c2ec739bc3b15320847465b6c51c2c8343d47ac3f9516a498f68950206a4f90ff9fe0c0100ad22b36c9aed73d90af842378752d3bdea381384e18f8968a377cdb5b98d746a090f4da154a105d6b40275b8963c58ea5ed0603782bd2b8ea50ceb09c78a305d420bed52774e172406e43bafe0840bdac0e34b1f332630ae1e2962ef457e05db054f6881008eea6e875c886c40bc184b1559b86a87046795cb8ab31678644aed1eaba2f0dddfe10c7e7b6313898d8883beff7892963787672616ad4a198eeb7c27498a4c9ae0b8105232fae92fe35035f4d981b5a0d41fb007cdaf848c0043e4371bae9995a7785441ab8eafa3f4f680ac1230dedd0d0b335282ee5280b2e3c3dc03bad317f2e101d61fa0e971cfd362b031b04db6608348e29eb5307ddf10e4733f0afcf1dd6d80a652c9ba203a5753f80a46172af426105125ea2ed52aab0961740efb2ee06b1994769a7d63e337e75750c985808e1b31d64421d309289e13c323799d95ed05588d971d289949feb91b223580a4d0ed796bd8dacbda6b317b999d9ab5694e4713220cfda6dd015dc274152b067507e427b988ea68133bdfb4816241d3e535ce76ee88a701d96221c1a911f4bcc3cacccd6bffa91555ef578b4865dcb719fc812f06b8aba5a8d8ea7906fe56001c9dc416197ee45621d9a0768c7c631824a83e2c6be8aa35613913c679042725a370d3f44722158babd49312fea5d57d388d5899');
INSERT INTO public.round_documents VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 'outcome', '\x97498a55747ab0889f8b7ee081502a72d033983b00f6586a94ec64b5f211ab93a654647045b954cb8ff84b26724bfedf1e0d368bc75fd4db610d3ba662fe2ace328ecaf2dc316891114d182a901c9fd9f354eef36803e63c38c0f17c08380e661dc8f44f6c71dddf9cf77ee23ce6159f6f39a62d52f32553e2d01fc7685ff6dc926fc1c94a3122d15de13cf91cee0a91c398e7085191103744b5e296724d4ca1caa99ca63d6f47727d11600e6419fc7b8f3f4f14bf068c5ca10ea640a715795c630052dd0bc9f134bbbf998daae4a58b298231bffe703f492c131638b732fb5e029c3a0ee172b23b58df7922a5882f8cbfb48d19661c39441104ec43ccbae34046a67aea7c2c80b4b0cd360d137b8dde6e20a9d84d75cdd2b853e0bcd111711f406ebe0cfd7f33f0e526bc18cdd2942fa6d8809749cbf7652b9a07b3f35ecaaa90328d430a48cc5f1fc7b5d9135924595a0614c9347334d3c64a100dd60149e787829c03d4f541ad20');
INSERT INTO public.round_documents VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 'publication', '\x2e569dd8e971d7d79cb112bd66056224baacfe14cc0a2c621458a61d67e599b7840e087ea5fba6482a4ca3613bbeff3d3231a11d125cc4d36a48e9a5b8a918c278ca4b39157a6b45e8804ba4ead83b8936312d984c812bb77368ad43068f6dc0838ac8079bcc4d168344fb99bf521d7d7c79bf4b7ae877af27115c65e30796829fd1fac4e6fdbbcd616deea2f4d69ba6e7e103e292cec8748ebc018acd8f6a3ab8c622a71bcee3c8dc3e5190461326df429b0526b057ba29cedf24e5a2ece8ff2b04f9dba65169b78aad4cacd3f3c558f43a218e253a8c434d31e94fcdd661cf85a95cf256ac5acdfd9a2c841fc1b2cd7c96c986a2eea1046db0947a9a77750d9df60143');
INSERT INTO public.round_documents VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 'award terms', '\x014ca6944546ca5bae58eff6bafee51b12f29a55ecfb467dcffd484b7a9155dd8a5e4b9a65b207439969cf37ba299d1bf7c5a59e610457c9790e64e895c659578a9ec60d477141aab7581edbcde7dabd2076a888ebbb49c463b0eefdbd675f964c44d8108f3e5461e95610d76d08b9cabe95c55367a7806208735e5057d6e4800f772a613c592d4e6d17c7e291725db60c0f6c889f8adc3782530ac7e1e5830af65294d0d4491db92747676a3508629ca0f1cf22b44e85aa71f06b183c925c1f88db757fb53709b1085225aa41c61b2029914b57bd08e89c43e7db5a53db7441d5d734706a0cb154935a32ceebc86dc408b1b21e9ee115653a4b46b109b0fafc7ad5d382fabdc4b159e3bf91');
INSERT INTO public.round_documents VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'tally', '\x9fb40a6422b7f27b6b0aa2b2e686d83f7dca52986ab320d7730e09fb0bcaf53abb7d4e60267a3a15ecb5c403013665e7ae0265e4f7a5829a6fbd608539aa7ce19ed33916058a28cf96e5b78cb376f6f6c6738799084586d081c43a867ff25c37ff3dbb231c3706a6ced910531715ee0676b0d08856b14e52d645340a2b36e5cc5d68b96ab02ad9e9918daa90f5736505d8be0fc18c9755850c161931975d6308e0369f9e2be97fbc36655ee908a5ddcbb5fbf171e9f2406f41413582219e779e244550fad87b89f29e8915fdcee89a640f9db251a0b65fc447c1c15188fed92979a4f675859d81a6ed92b64a6c65740093a4da80539200929797d424cfe3625d29845cfc53a325d41b6ee161b02246ab74576d7ec8e66f07782a570ce2e24b6b4e5f03249d289a9bfccee9adc146b0a4ae20841dc4e1815df7a39fbe7f6a8e7fb68b46e86631105c32212a8c3d445b3376e0b03fbc');
INSERT INTO public.round_documents VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 'underpayments', '\xe6586e638326b24ca803efeef2ef2089333eed6b20e0aa0041912f554bc5188e98949a82ac936c329a7ac616f9bce93e7378d99ab4b1091bc33b205f');
INSERT INTO public.round_documents VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 'tally', '\xc8a165990487e441898244400dae189c526c103d8de342278c7832b4db2c0ece71dd952f54b74e1283e13a04302eebeaeef8f71ca69a8c3a041409131cf78a2ebde5564862fa425e1db9536f052bd4427a0eb81e913a006a529a02fe54c2e8dbef4d93f32d0d54b5101668f292e2c43c65772b5291fdb4ea21fe1a37686ba10fe3328f969960208b7d36b090d0cbec0d1997e1d89e0cb202e09e21783f2c5a076bec4d19c8e8425c5317da72199e5d83c41ee592fef2a7fa284ced1527d0c12c80e21ba96d8595414f08b61c880e33fa4f6c12399ce60306fc6441093aa045d5eec15cef37da13f852b8abecf33f8efcb6b80ab45ab0f2e143061fff09c56b4ba21bcb3db1bc7cd75a1e5b7c8ca62822eddbfefa31271b8055cfd243a60baa047481efd7041b73ff50f5c44a08ce26878bb4f83b265613b8b75d183865484bbe82678028ca114e99ce494fbd170ed1c16deeb44e14029a18beb042b2519b9f43d70d6c8951cd5ed6966d14d3');
INSERT INTO public.round_documents VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 'underpayments', '\x3977c791f38e0e48246f9bfd3932ecb3c5dffb7e0c22ebb04854afd7373a06babb822ac06e8ae78f9fd5b74d6a069f57e5d63d083e478fe827f50118');
INSERT INTO public.round_documents VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 'tally', '\x697784332407af6fb05024944f6abeceda8be15fe2fffcfd985976190fc1c7e4fe39a161c48769ceb2d55384c9589a554cdfbca2135c5bd6621cb7bac4d340f84af8831a05945616d1d637ea276fb2a727669d37554b46bdb589ffb5ffd9b5af8809564fb3bec92f9a0816e2f41f2b137e424c2ba4c4c68042ec1bfff9f0c31bfd6435c7d37e84100a010d3a3587ac1ab79f1f3a50a06a192d5410491e576c0ba5be882979ed4d03081d19079f190d2162967654c384634c55ecf263c84474ff59b0423eec897efd2ac10e68f2109e851301e253b3a1435c47ae6494aa35235fecc89126922feffde505d007dd86a1249df804c6845e359f8375b2424ab4d3c115f51dc135a2cd977bf068b960a45c4d74745f243ba7932f90bafd13db558515ba7c0c7a43284b398eaee1d7cead4a3a586a1473a71109d9d6e90ad8bf596fdb7c5d1053dc292ee4d6147d98258bc5920ba127a8682d5c9b13467492da415da0e531e1ea1203ed6eaf07b77cd55feec370b91348ce1caecc2d08195766cc1650b1f9e24f24ad0068aee4e0e7a0aeb02f5a9dd319fce6b840caece50b1493caf36a0c9c31933f9cd41dc308f5d9ef920c');
INSERT INTO public.round_documents VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 'underpayments', '\x0a8b61d6050832c5b2e448956cd5ba3cfbf84ad2ab444db4253f1005d69b9a6cd26f16ff8833a5c0cb97887e4b4030b2911972e6af6d86d71ee5e5cb');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('fdd32531-2f7a-4288-9d85-0da03c4a219c', 3, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'PUBLISHED', '2027-01-02 11:15:18.577384+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x6e5b9b2b78496d870a0c2a435d327b88e6c67a8c2cc05a0980f46617b26ec7f278688db35e81c1042c898cdea7fad5825dc2a7f5d52c9869cb47806af11d47806e179d9d2031afcffeee2a537e5860c629bbb8c24f90ac00871179a6d700d4d09417f43463b6b105bef5d42551f4ad928d106f405c7226681b77a5f17e0963348cd2a61bd12fb4614645ac540139e3ad5760be8f81e47f3f3edcce71f1f41e26b167a051b3acd7594eb274089d9e3c7939b9642d0d0d5bd068bb92fdd7777f2628d7b805a0cd0328f31d1f8e34888e99dfbaec71357ef76de223ee48fa388cd064b828898c3c8b98f01966187fa9bbf37ef42b2fec2bcc9cc912be04e308a0935988f09df8ebb44874cfa4d68dae2e2b2ac5297e3bd3bffbbbb2d54c', '78dc9a5a5993ae72af91269f200b743c9220268ada7b67832b54d86621894da1', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', '2027-01-02 11:15:18.630131+00', '43bfcb68a06054a4c1584095ee309a4588fdc757bb93b4c91306ca1eea5dee5e', 3, '78c2db6f27176a34bfe99a6edec7f029ad2fd08fdb5cf55efea1fa86cd9f3b3a', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2027-01-02 11:15:18.688593+00', '2027-01-02 11:15:18.739717+00', '3', '\x050e53231dc9a4cea772870f2e791b1f574d886bba406cd7759411505e8ba573f9c9b57fa048bd6229e5d552ccb3e0d3b4a9a9e265de657de727ad5d82e7953b623c54967a71f0381603ebda9bdaaa2db6799d2aa6fe308f00745d0d5950c8b87e0d72fbb81e5b8dd9fe28f6dedec10d5c16073305f4bffd037929bc76aa12e7ced205e65897bfd38408a13091fde77ea8bee889b77563671388ec89024e03d787cadcf97930c9fc9da525ac4dcec0c513eaec1f84283c4f79e38ed4dc2816dd9128ae7828dc7601e2fa400aff8f1aa56003516afda4ee62e27e883be32f47048d436c4a1c704b2125403df9ab6200d81dcb7d47645baa2cfb9cf80a0afe593b930d4b05586a4a6c7a8f6a8ca76c41013321bdac263b1d96dfc01bf8', NULL, false, 'e097894a06c8fa6ae912887a5698b4e8869a65601ca3146b89f2583d4a96f5f4e6e68d577631379d302f903f6fd4bc666465ded1fe5831344dca4dd68e923008', 8, 9, 31, false, NULL, NULL, '{"requiresCredit":false}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('5e9ce596-3798-45cc-95e3-b739664e4387', 1, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', 'PUBLISHED', '2027-01-02 11:15:15.835678+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xb10b229435526626078bc081b8834cb9546937eefbddbf0895fac3f1d216c087db0f9a1b6d6de5e198e0aabb01985a08f87dbe0d0038360b51570d883d1e5619c4c9647cb7b9ad0294abdd373bc2c39c2af76b0eb21aef831867ffd65a20bb9dcf24e8c3e679bf898f5ec904d96b0632acddd4276327470aeb08a2a7f27de0f1fed9b916cf6fe44fb0eed8b02f792dd48b382103378620640090592484b094d7333dc4dae14079125089e77a8a2f76c76dc5ce2db752572ba39cfd7802441aa9ab532e9647867f8f3a9cdb147b3cdeeb6b6d3ae001329d99d9f02bc56cffa0c0dd8860762966a554d12ec36dd2e2d434ea00bfe327381df6500ea8dc92167c246ea95b0222e797373f0323a3a5c9b3ac5852c00df8d2ade0a7646c18', '71731fc7d552dd7a7a09a3ee214b0dba7b3724ba203501afaf5a818a0a38d055', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', '2027-01-02 11:15:15.931497+00', '993f6d0d8debe6315dec538cea055e93ae4d316d8a22973c7b74b23feb143ae1', 1, '4ac030413056ad87bcc48d078b320f3ae4cf71cfd446c6190872d6675257c752', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":1}', '2027-01-02 11:15:15.992882+00', '2027-01-02 11:15:16.064869+00', '3', '\xbfa48438d6eec2225addea8f6840d3296e2d69820d05bfa6bcaef294327eccea367c7741f44b659ab59bd2bbb34a3a38978af4e169b103be118d7eec9b4ddf6694617e6c36c4169065ac7c8b7e227f8af40a73881ab9a456d0d96db70f3700325e13e72a21b235800e1cbc40e877874d91add00709277f4a08da85294aeb0eb840df90b572951305c6bdb1a2b4ec1d4c9f16ef9bdee3a812105468d9ed367e6c81d9b6f79a0c1d06f359cfd02c36ae5bdb456ed8692bb90659de8be66f84e3f10b1d9ade6d5ba1cd48f7c7aef5a00d9766eaf98f8238faa247cbde34c6541055db48fba5aa29a6092080f447c302bf63611f9a36e0fa966d65b8ee6f793b438df5324489edd7c51d3e2678d8ea5afcfd5a570414a2389a7f5cae98c9', NULL, false, 'd4f28f95298c1d20c5a9572678d4660c04679733e36d9fb4d1e5a56cbd03a52db46e12c8b61a89a2378369b588470992de87b2d0c51ec38134e0436b6eae950e', 2, 4, 14, false, '2027-01-02 11:15:17.221657+00', '2027-01-02 11:15:17.30558+00', '{"currency":"CHF","requiresCredit":false,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('a5fe7321-aaea-444c-aa5d-0b53defaf545', 2, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', 'CANCELLED', '2027-01-02 11:15:17.327736+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x1808ea340afc8e80c882fcc7a3d67932489941e627934d91c55579f701e8e47fd6412d5d5744f20d1fd30546a254e3e9ea982f7fe96539fecb86de2d964d07c9d27398a1bfd26a6ab5d3ee37222ca517edbef8617c63ea2f12f868177eafec972cb6f821f91538221b670e4a0d08398e127511b31f046cec72cd290cd6a79bd50ea911055dc84607c10bff1cf4feffa22fdb9ca4e652802db0ad4469bcaa8936ba1a317ef6bea89d09463a55eb7c80cc4e872b5583aa75839f049545334b8ed9cfd4eeb79a5b394702b0d60c1c27ea982b7e293f65d04c6db3d719650adc814fc63ae903a6892a1965994e7c75c56f733c2c0d7cc645a4b344a310e2a2e962d16372f1489eaf5aaa9cc1b0a457038224333f8c1918bfa2ddf0cbff1e', '75497a8bfd236bb262dc2dd5c682d3a2ca9090e77ce6f25e1a43a2274d37d6a5', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'The database was restored from a backup, and this round''s secret may have been revealed since.', false, NULL, 5, NULL, NULL, false, NULL, NULL, '{"currency":"CHF","requiresCredit":false,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('2a01eead-fbb6-4fe0-8ede-bf2510a772d1', 4, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'CANCELLED', '2027-01-02 11:15:18.941019+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xf088a94091b1c92c6745f082cb84fb9f0be91730f7d11f76edd50a0e2e4a3b192884b685bd605f88ff365a512303873f374ca0a1dce35e8bca7bd3696ee1d055f003ab5e4c8b54f7fe7e66f0601490c62ab7028992333bec462506e560c08173ee73dca0fde72e7541bbefd9a9c2bd69eb5cfc64b7051426a9e0cb05658d9f9e1c443ab66c935ff6e9c0e61f8ab47a02d53e5dbf156c8c6542fcbc793b22083000c2241df3c291f331f7c72867005a1044070ca6d2fbba59596bee97e9a49dd4d9d7e5b874b343d3a8e959793bcd8757ae6d5e6ec62f083a0144aa78a9b6a150bdcd4c5ee3fe2584e737b0a5994987b185f578b2b3538f32c44ddb01a84186fee4537ed265a4d3222deee9352f148732f7d33f4f2fda9a474b20b0ea', 'db62c1133950d3bee8133b85050922776a94e34f21e01ffba12e88d5a29c86d0', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 10, NULL, NULL, false, NULL, NULL, '{"requiresCredit":false}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('eb518c85-e703-4d92-b44b-7fc4daada9b4', 5, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'OPEN', '2027-01-02 11:15:19.007875+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x900030168ec93d40748c22c50221dd23c3bf19db42347fc24ab43c42de343cf58db252b59603d7deacf1bd2b37272818072204cb97208bddba4423eab0a96ac4c97b7899df8b131f132a2e81f92db235552b3cfe2adc316d881b74fa3efe9a48b8a860381f08a0efcbbd1efb9b3817dc52a81ee2050b402d3f080449cc2b4705a52972814faf92ab37adea30ce5a3de029204a0039ccdda37d282b833772fe77a321b1258811860972ea845568f32a299f59d8ead9b9329525e383cd7f6413955399ba7513b532a462d7d51c93228324757787e51b83fdfdcb5ca25a6663dd2784136e07fd5f8831d743071ffa2ccc188ecd106d57b06f4278108d0590dcda85ebd7ba11cc187b85456393daf87c13107cc169bfed555241db7e6438', 'acc01549f7b0b63add91234acb60525df2ba42e38013292b5fcdee4302b03812', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 11, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('69ee2dae-f5f3-40b1-bde3-2f4de643a654', 6, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'SCHEDULED', '2092-01-01 00:00:00+00', '2092-01-02 00:00:00+00', NULL, NULL, '\x2f60db80a8e8363f82ad11f5a350e21057e2131f7e6b5be6a142aa2b21ad71bf37adae6c40b49cbcbf9bec9b515f543b4ac3b30600104cda9f00d91ed3dd4609cd3c00efc3452e5dfe1ec5f543634e1c9c7598fe630fd749e1bd8cc8c8dc5dc3038f1c112ff6dcb1ef8c8b1802f1cd7acedd37577654e53d2efffbea7028061a3b7d695b310213db0099e54e6c07b1f6083035a182bb6a73679f6e4f11956f260bdad9e4916587363e08c627cdcfa49e8f25fb29f00ef491778d3e6892e7212e613a30367bba7a5d329b33ff9c816c8c62cefb13a5d96685ec0209412b3a2e24839982aa64cd1bfbcdd570a6243cb9594945f1ba0b179c7c2fe9efbc8f6642a9e03513051c2ebcb90de3d3d0529e4c6223985fd5a982a3135651ead7', '4891dca9cd8472c369579d7069e02723d6b3863cb6318eb9a4e8f64a97d825ed', NULL, NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('45abf12d-51f7-48aa-8cc0-96e0223c0959', 7, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', 'PUBLISHED', '2027-01-02 11:15:19.163435+00', '2090-01-01 00:00:00+00', NULL, NULL, '\x318c02c8aab80bc4d5a2022a55e592f350ee8f6013001d6cd47cd15d3d365bc10d2d40a286c7d2819006eabcf91ddd23f72e5a18c616cbd40dcb30b66ea2e0f93b7ffcb483dd1bfd05ed505612034b14037a548a493cc95e6b011cb29a0991904ec541dca11207f21634e44f1718787aefe333b8e81d201f36e661c396389e36c896eee476e0464c1eb641b002ac9a6babc63e51b320bebca831a776811099d82c4f12a23bb29835b9567c459b25ff3627e390cd69c3cf885cf24681a32b6aff70f613f46f1d8d7fe7fb591c3046ced68f60339fd482a3470592a51fc087ee3ea63e06a4917a4ddfcb8527c18d39726463619c6b008f46d1e907607daac46074e68877fb4d92bb59b15e36bd7455124cc7df1863588373a914b3545b', 'd17b28f7c9c1e8b4c7dc1337230a14da1d93c1d9aaf2522f36047eb6d04bcd17', '4738bf679bcf9676e9d3e3af9816466e2280766943361453f11be291b4118a4b', '2027-01-02 11:15:19.21289+00', 'b8da23a9f1573dfb544018182b0e2120b26d1b7035875daa8f38f6c3b289a8d0', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2027-01-02 11:15:19.24314+00', '2027-01-02 11:15:19.302419+00', '3', '\xc7ed80bf204129f5adf54ebdfbd67a94133884217880d2fc79c5d8bb8855e38a32d8e21c4e84d7db3cde7803e7e7602484d0134f97b2065eee4007bf76d4cf8e9a17df6a87e28dd3b50510d7d2ecdda94a1e0f42a7f334ae20cad11a5aab3b10126822ce508fe71b59a4d13eb7c7acd0b42a29891b667ea421924d08b063a2b5b7035beebddaf38f7a72292cf636ac7668264aa7c31edd4e423a6f95354a5fbe9a116f6c54ad131d466b7ffa5537fab103ff9978f562bb382bd8a647537deb3cc65ca3bee4609e7d90cd12b3d24da4f1fdab36cc3c5bb14adcbc85827f5695e6c717e42994cf09152968aa089699a079efbd04e61d3fedec820a118d64e37c3fd320c1532e32a88cb49be04c8f1f3c678a6ba4cdabbdedaa08f246aa', NULL, false, '797c5160a9a72ca052fb3ae712c1f2df367129835ec557a255942a80be049c66b6a3519ff37a15f3ffaccb3779c671a108d2626c1fd87e88ea1e92c6d1b1b504', 12, 13, 48, false, NULL, NULL, '{"requiresCredit":false}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', 13, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'OPEN', '2027-01-02 11:15:21.152288+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '2092-01-01 00:00:00+00', '\xa0b7fbeac13efb2051a8262dc114c3e9e3e3ab8b00146b20ce26e38019b151fbb97c768879d9af2eb887452f7e4dd6c6e630924360cde7ec9316e9eab18f011b5c3f9e2e40949440fed3b4f1290782b0a383ee2fb4b6a922e36dcab6e01840618df8547938f79335df9f13c4326b26220128534ac7550f320da580cb7845f9555b26c2baf8e7f517a619a2743f3249526cc0613653fcff77278ba625a7f92341a674ce2a13efe3178a7bd5a3fbfdd8f9d9996dde9663ad3e34846028d2bb32c9bc6ecf316c549bd2e780035f18e42468c135d091d513a6131fc8daa8daa015c5d5711bd49d9f58cb7fd8beef021e18fbd712ac0ccfb98b3253b5d89bcc6ef7f7be38fb0fcc2ec1b5c314d6283333c73e3a6d0d2558b73c7581d8f149', '4ab4d734a1d182535529471f1de4476f7016392660e21c2520d9af4882f3d3ec', '60d14164a6420511edca0a679940f633cedd65f658b02e4f4a74d321236ccf85', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 26, NULL, NULL, false, NULL, NULL, '{"currency":"EUR","requiresCredit":true,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('17e7f5e8-7e60-43c1-8244-cad2ed42a05c', 8, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', 'PUBLISHED', '2027-01-02 11:15:19.349149+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x395b576a4bd980a812f8cdb3491648ba30cf901fcb17fbb0f0fb44e0976277b31681e07bde07c0772561c87ac5833a992d2e2b69b035fe6200c76d9526bacc26d27400fe057bd3c9592de88d8e9f77238c3a1703347a751c06d295c2e8ca02ef12928f05c1a26d417b705e8050dfddc62d38adc3b0b084b568aa8293f5ea0b17b8c1a215e65ef5afeb868813086261695b8261309b075fa515358596e4d790c793f752754f0796349bf609fb577a1bad3d3fc234d21be274fc1e0851ab191c6b999ef51f1efdd31d7452e02a22f651a38b3af38e1b7b9f7132de1af4dd2ddb5c2a3340e855157baca2df57d2b8a7958bf77149e329f793555b25bc15849de8cb0a70c87269e991f0ff59863d4ca9cd9a64def391fa7df09f6f7d9dcf', 'c08b4a6d909c04de84b4934b38611390cd7a32f151c06a9e4405507e86440179', '8d0ce080f200c1c4883228b7bb4a4de361aeca3d929fc9167dbc5f9a06e711a9', '2027-01-02 11:15:19.395451+00', '577db99e61a920dd5dd0bca5553d3b8fe70de7adccf34030839f6fcb0c921a51', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2027-01-02 11:15:19.446553+00', '2027-01-02 11:15:19.477956+00', '3', '\x9939bf4884d97a6659ef03c4a6a7899945e7d3ee1ebf35311b68e1c3c7bad0eb8bd2953813980581a110d12b523b3c8d20862c0d0d72a1e825cb9e984266fb9d660a86ed9cbb1a163b955849f70f655caf84260f2a9b6cd7b216524efd06e9f5923bc7e64e3e1dc657df8119c5b7f984b1c2e0c9686e9deda2f1f919a6cf01ce3333f94d6a44d2a6a2887678cc6f84cc6e53e84d812a9237304600ff143009abce416770dc494ef31f8afaa18aae79fe16cd85b02da2192150c042aa4c61ca779c24f9bf4bcf78d35ea4ecfc563f0820501b7c6999612c6e2c626a9e407b0cee53b5508e7d2bf6bfb0926bd968932e49fc49df556b4a1b26487af1b83cb09c3c858052c805b1400e8634b8c8fa032c3da01109e0d23c091b45fe00c6', NULL, false, 'adcbda98975c4fd325660e9c929cc21446c2c9a80e98a7e000941b3b68d3d8e8d450efdb2299408c9abc0a2969c980e22c8197933a48e1ede7bc6a5837387c03', 14, 15, 54, false, NULL, NULL, '{"requiresCredit":false}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080', 9, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', 'FAILED', '2027-01-02 11:15:19.617653+00', '2090-01-01 00:00:00+00', NULL, NULL, '\x0ed2c77328998af47f800581639a06e3552c8c3e7582311ab4ca9ecfacbe68a65b8aebbdd39e445be74c2f1a90e4053738d64246e31f386a30532234cf023e3a8b4a4047131e2370d3b825828fd9ca80fb367eeea7fae590554fb99050235c72000213c39222cf8774cf95c3e8261e3644b3a298179ecf577c8042e9e1f518495701593cc22211159b507abb1fa658118f88a63c18022ff065908574929165fc6c654847232c3cf4e97a3fd79abac2a57b55a9d38fe224d48cffd9b1e1b8d878ad6ab0280cbd260e65ade97ccee65ea7fc9e7e11d3e58cada33470188cf3e86319f24092e1638a20406ab3a9949f20c62c96c60e740c96464c9b9a8d475cfddb248ecbc3d94fc7a44d3b7192574222724bfe9dce41904b33c0f36724', '36132c940df16915141e4b28b19168f2c4510fe0274d075bb0cbcf9a81eb2c32', '76d300d5994c19efd4c9b79658ad670819145cd247dfe33dbe1eaee1c6a7090d', '2027-01-02 11:15:19.649597+00', 'f0e4a47e5de6434eb4486a52a524d972ab678df717a2fc53fe48f06e67cb903f', 7, '010e80ecee1b4101b3e4446532a0b3d05afe2dc99c06299a90da0563f7357a42', 1, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":7}', '2027-01-02 11:15:19.689262+00', NULL, NULL, NULL, 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1. Give the round a larger work budget. For later rounds, choose the mechanism auto, which always publishes', false, NULL, 16, 17, 66, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('72c625da-2b32-4b71-9e90-a3190364dfee', 10, 'f551ca11-02e7-474a-a1bd-1257df0deb37', 'PUBLISHED', '2027-01-02 11:15:19.805631+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x6e765296149a1fb8c2d7d15951389575230dc39a890067cc4830001dd777b6afe30bec0cc11493b51e1156ffb6c3026b20643d1d083bbae4d0a357d0cbcf9436248fe875f1f6f4e98b7caea43924d79bf5cb64964a50c8bcb39c5cbf6508e7f6d09bfb3b0066cf4e39364bc8adc90048221a3b9889441563a7afb5b22e1e9871273684d4ee88e9d59e20ade310f9fe7401dd830ba26723958f182d74b379a506e226498c924e64ac275665abdfde7cf79751ec686885c67f3b318b9ae499550632f072d15698b21eddd315c2da987a6668a3da6590e199815ccbaae5840f3ac9ce6d66245f6195d2d0affc338f8d3f7e2e0970927e770ee2c164233f3e9c4fe96c9e1b1118f8591967cab4a264dc9328c2fd890eb1f8037980fc7b1e', '2e3169333648d7bd65a68b06a3eec13155b66d8ec569b0c4ed139cfb6d61ffc4', '20401f21b979152d8fd6e2e969ea722e3cb4532001db4e2fc13440f288d5e2f8', '2027-01-02 11:15:19.852231+00', '3f8630aa97656eb802d5d4b3f2121181bcc1d403eb9e3eb7f3ef45b077be0c1c', 3, '046470cd23593944565ce7911ca60ff0d69b900b9e8210644eeb5c4790656373', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2027-01-02 11:15:19.895244+00', '2027-01-02 11:15:19.951696+00', '3', '\x65d254692e2fc1ebe724d623280632c01fa947a0e75dd67a2b339749fd37e2352dffd6ee961fdf96363731e71de219b69052a15c06ae9e1289382bfbd9782f2ed8138c6785a3a9135cfbb995d527a022692eba0a312f753af5fb9fd8e2934e3acd82a196669eba3c40636ea650b6c30479c6f8b83a524ed60f04e4c27423c63284d9c1ad2c5785d9ff2816286be0c59c11b81cdf1a0ba4f9b0cbb96d7fb8f57dc0236b154744e3603a4c8ecb4772b35c9d66c38f615d38ed0ecdf679d2745059ff59707ff8ea0552f11cc2c157d0ef402644db7d37938a0619254bf20318c83faaf3668a382ddcab719262f7698317dcac6f4186114ab77c8165fe16b3dcc817cca4c048e643c544b6c09b53b24cde1170aa41b6b77c052d2e275b26', NULL, false, 'd70e446eb83c551f1124d37484bc68da1da892538a76a0c7296c765653571dd3c9dd375300e6244a63d7fcf675a98ab59b61b1b4efcceaab62d52e99bc255506', 18, 20, 75, false, NULL, NULL, '{"currency":"EUR","requiresCredit":false}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('172f5503-8b29-4def-84d0-6e84ea28c9d9', 11, 'c30403e1-238a-47b1-baaa-b85e683051a7', 'PUBLISHED', '2027-01-02 11:15:20.180099+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x66ed5968045afe3babc48304dd24ec6f0f7cfe7e0cdbb381471be2e8763af648ea22693f35334a3ebba63cf95e44b09930825c904145d17f50746d5e6ed029bd2e91b9949d0c4582251ce46111018d5161ae0c35e4e72e5442d75c1fc49ee49fe2890bcc83d1bd91599b3d48089c7838cd77dfc6ae1b3a6c9e37e58986652ed70a7a9147a666fc146c1fe263d43b02765e0d8cf6803288b963eda485952f59b112343a7bb7b047216293723180c0aefceb1554824e1e5f32b4dde366a0bc8081398144609615955ac40630cdd421f6563025f041554673a96e536ce34b95dd81217ab454aaa906a327f2df0df5e1b2625885e58f74c3b8e82311244f5fd49bcb13176fcf309b21582880ecc1c4c58de5945f72ad8642f37522141c5a', 'fd63afeebf383f7b44f2d67e9e128d0bfbe9ed8e35703208b6482a796ee2c494', '76d300d5994c19efd4c9b79658ad670819145cd247dfe33dbe1eaee1c6a7090d', '2027-01-02 11:15:20.218218+00', '15618840ce2fe05438d4289b03a46a76fe38ad243c4cb803996625318c26e15c', 3, 'eac2283df418c819e8b8a97f90d1928750ef77bf2837b9bf9ca059b94e72a064', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":3,"sitesDone":0,"sites":3}', '2027-01-02 11:15:20.262197+00', '2027-01-02 11:15:20.292792+00', '3', '\x3e5b0426300c521f51a96d5bdc1528dc95ee3d50eb47230248e85245802dff382e86ba62963eb21f0d16e5e75a693ed9b259f154729670dcc29fa0fbc92ae4ac893bc2a33bad037eaf515a2c064b75b97674c0b1a9e97d2858c758555b52c1d535b9efa3021550c669a3788d47938172d4819bbdf22f0588f82456f900f221ea5d650d18055cdd86dab690e8c650c09b200a0c8d78a64e7d81d147fa329e00d35a74a633c210e1e543bdacdadb547ad266f6f5a206d88feb01dc0c0ac5caa67cd572647dbe19e45a54e21ac697b64bd6c54f03af95ce92bcbaef0ea309aef2cf907df9ac9f254f7fb435b35904ca002c01f8f743ba3b12762be8b5bd0b262dcb67c5f77e6465ff5ea117f52f39e863fbb459fbe579ff9bb1451470f9', NULL, false, 'fe35607fd95abe77d2666fe3f769a2f92d25818d5222e4f6ede58e1f429f42131b34a3d38335863eef7053b3c348704c536185c69153ede38dc3259492f45d00', 21, 22, 90, false, NULL, NULL, '{"requiresCredit":false}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('6f653c5f-91bb-4cd9-a3e8-3d3290b742fa', 12, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'PUBLISHED', '2027-01-02 11:15:20.893684+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x9a4bec73d0cfe7e8c89b9370eb149d5fa24fe2c62a56ceb4a77836aecee1925acb3397f5e296660c45f643a0f3ea79bbbfe8786feac4d0919f3140cbfac9f059676e276892c1a738bba85c8632b2bba5c971b6e245ef9ea83fca20fc5563b26f9c4b549160729637c61187d4b97dd6d5ac657e12ef8aa794a9e88b73abee13c763959b3a67d485e1a0ba51de948dfcea30cab79bf26666db3675099b198dd9f19ccfb589dfd4eb3ed1850962e72a65c0c3b3c47ce7245684f2d047ed01564b58bfe183e732d4b5058b1c5266b203168f505b1544155fb5213dad2b283797f66ed36455eab2a8ba2629e5ca56d4e907b871f85d4633f36891ac040285acccf9afb34d9148b6eb9e9559a6253ff57e7b6a75d5cc29f178929162276a2a', 'c4d4fb3ed72508aa25f1b9bca02891a7685e82984a99664c594e42d32130e6a5', '60d14164a6420511edca0a679940f633cedd65f658b02e4f4a74d321236ccf85', '2027-01-02 11:15:20.979563+00', 'f6f803937fc8c7a128d90028e981121ce69846da3d3e6f6e5acfea1fac3e18dc', 3, '24b7f40ad8320f9e4b205108fd88eecf0c2bf4fe0d619c000d86e30534137198', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2027-01-02 11:15:20.994749+00', '2027-01-02 11:15:21.010428+00', '3', '\x7d6dfb6993bafecfd3903dc7192fb50ee6f5989eea6be6664275f67ff40ac483bcd068e48e91baa1f41287cc863db62defff9a5300021728c19e7df4da039fc6aa3025b78eb1abadffb8ac43c7912455c792e4f573ef2835fea4676783e17282861823b393e22ad084f6bc6f434b8076ef5e144bcd524771f77180867e78d7fafe97afa64d40dd3a89ee5433bd1d5975fe9c4a1ddc65b41c143ff9411217cb593335b2b427c717b8530eac26a35486d7e2e2746191f4d61868b89a5367e60e57820ce5cf7a4999da0f9f14b6da09a51e5352744578ff2d48f7f14f1a89a1821a656ca59041aba8f05d7194495e43484ce64cb93d4e309d7a331b0efd60f583385aa0404907aa3d67f34c9f9b1d34dbfe1ad8732ff59a97998b87881c', NULL, false, 'abee243f6732b89360d4da0cf537e520d09a7a74ca39b288c5d19685f3a1e3bdc27c3f8626dc6156f7716f6deae80e9f8476a9fdbe9fc293d728820a6b370a07', 24, 25, 129, false, NULL, NULL, '{"currency":"EUR","requiresCredit":true,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('7eab4173-622b-4a57-843a-be64ecb7a7d9', 15, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'PUBLISHED', '2027-01-02 11:15:21.699199+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xc75449ed70c1b320d62c826a96819c6cb85ba68ba51e3b9b801f046a5cd7833f3a64c67f6f32317971b53df9a93c32f4ceeed6bcc69418115261f68d28e30cde73c045949e0f42dda886f23839339be597a20c3ceffc2dcee35641672b6bf605f8ded0ecc84a9e4228574d6075b8b474b8ed4d42358368ceec38ad38bb167fb3e36319c2b02497354c9297e8c77f6cd2d72ef1674bd14c81752d59bd4273d050f1be015475b92dc00f88e069e859a44ca1d4361fc1b4b6cadff209568f320aa7782fb4b12c8ce0f7dacf2b034eaec0281bc8686f1fc9c6f73a8c714bafb3bca601b8c2f925057fdee2c2fceb987489450cd9c22cf8a37836228e6caf1efd82cd67149b03dadf77daa230f60d7cbb0a03bd8fb0d4f67f7aa8f8e45998', '7fba8869a9e5a22252d19a029af2c8bbf171d2d2702f68342c236af1004ef4a7', '3ea22966df9112faf06ede2c27cbfadfd66a65cccaa74a564fd00203404d3ad2', '2027-01-02 11:15:21.726934+00', '7d0eb34764d4417020ed70717ce7c2e71bcac312e00649ed3b869a78a8dd1598', 4, 'e589f09870d0a38cbcd86193b4f9dd0d88260df361f5b20f8bdf2f2d4b9acd59', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":1,"sites":4}', '2027-01-02 11:15:21.772196+00', '2027-01-02 11:15:21.791375+00', '3', '\x821a96984158811446c37d2cedb294b79a0cbf0c250b9db0643cd88fb60fe371e22c4da8a05af4b54dc5c62f0b9031bc72dcc5a9d7a6557d067cf85d3ceae0aacb72b48797e3908a583988653fe729faf9f14b6d5098fa655640980e10f9c0acff9e13f4ec7a500b6234a6815ea55a530555de5d19df89256bea6647bb153b58e4466c009399750801fecbe140fbc7d67c2d870068778543686ca625d113420ba591780c6fbbda1a7b0c734c7366f395832d7e9c7a695efa05c704d6a550f39cb970062255f42733219026c98f3bca18732fefa4e2d3455d86ea2615b221f439bf9b53821e3a6a4d6744424a692b2dbf76c3a3508ddf15dbeeedd7a53b9f5d2a0ec1921391ad80579ddd7df4b756a3092e591a7ed08e4ae271d51d9f', NULL, false, '31f150696671ac8a1c62de25e79e10c797afc8d2ad6293cf42fdb34c9d1a604321a2aad384b0ab6874eec85630468506ef51b35b6161b54ddd91dceafb331206', 29, 30, 169, false, NULL, NULL, '{"requiresCredit":false}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('1076776a-af5c-492c-9fba-f6feb1fc3ce3', 14, 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', 'PUBLISHED', '2027-01-02 11:15:21.247468+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x45cdbfe4f8bb8d58d1e970f7a9b658a40272a76ff17605b34e381bec66b3a1e587606bb2e2497ed8bc7253c02349de220a6bd4c44a636d0dd0cf5d91bf893afd23c26c39883f11947b30ff0a6c1df9e72a00bfe282a7de9485a937cbe1e213376b2f036c2a2dd3a95b24028ca6b773983573fbeab73cf9b0d096544bdd02bd17f53f8db5ac9b7f8467d6697c5a0da1833227d9b3fa8ab3af139302900403ba34b1946346f9b107c8e4bdef9c52b06f047f7de8a80824a0d070f2315c96fff0180791f686a020bec1e02a4ef70aa98d4f7c5eca3c3e027362fb1b28b17f8c32815d4a4a8dfe4faf70ae81b8d204c6c7f4b7a0392b44d0239bc4155cabdc9b27a9bfd45aebfb5d97b7c94acf9b9a06880f77b2d271064dd6b68dd96406', 'ff0ad0a27812664e1782b7baa1c93970acae50c6219ac2d369d200221f01d56c', '60d14164a6420511edca0a679940f633cedd65f658b02e4f4a74d321236ccf85', '2027-01-02 11:15:21.275212+00', 'a3142feece281ed1f9f30cce9ef8c1918697076910f8f6c476c2abf8e779feb8', 1, '24b7f40ad8320f9e4b205108fd88eecf0c2bf4fe0d619c000d86e30534137198', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":1}', '2027-01-02 11:15:21.318723+00', '2027-01-02 11:15:21.336423+00', '3', '\x3360a2a57463918e9980bfdafa294f7dd3b8208b6fdc98a42bed22caa7537830fc9b76d2c10b8455a9d5e47a04941446a59960641bde7d04d04c1ef1a497710779499e6424b258559ed91c1b94c9244906027b8da26356e681eb3c8b9e1109562b19dae367419a8bfbc9b4983fb6cbe70b00adf5dbc4e456c3fc42c63fd2a4d80681541535541aa0b870d88d1e05e54803e83a642c837db43bcbf3cc61103938e61822aefa809a358a594728bc1066b116e8a48976cd6f9bf1252876a4a809341dfbaf08ed78b3baf2973b0a4b83bf7684976963ca9c5c545d1c23f997b896c56ccc0586b1fa0022f34bd3d749a757ac0b82c0faba88c21fcbcda95f0274b4cf4efa92df0245183a0e1f462ec61adc8a8ce7410bb5d05e30948c047c', NULL, false, 'df03b5aa1918ed82320b93efb7410820cdf9f7dcba5a8156208e6367228d8067e424d61725413c93914bd8e1232b2004a16e271a5ae15703b67f4cb80e538e09', 27, 28, 154, false, NULL, NULL, '{"currency":"EUR","requiresCredit":false,"paymentTerm":"PT0.1S"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('94817675-7ce3-4652-8a73-388d728c556a', 16, '31f978f0-f27b-461e-b6c4-30bf55060e54', 'PUBLISHED', '2027-01-02 11:15:22.282008+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x34b238d2dc0d99a31a5e1e446edb333bca24fd426913952122ca4e40dd669029eea18a8be3595254280019bcb3b64320888891af547b05f8b18498c6f474d5b76be75b111ea508b99cbb112ca0e3702cc6d0d570823c7ff0817154896d0ea4af043dee6fb4cacad697fc4aac71d41a2d0ac7d07ce855bbecc954e299bc0dd9e775d5269ed9e8ffe6637dc32d0dbc257dbf4a6ba89455a6845d9c535b08e2a261de6dbdee973871383ec561109d63ad24acb09ca6bf6975d940c5b396d07fab34a0e930cc5700079e0696107640d0f0d5e6c15a0716c70bff7f57db9a07d84bc5c8fe57b1cd9729206227e8cbf5346a71fe1072c67459e08d6a5dff2537fcc64c83ca4de0e01f687a34208f1c41b3a2854e438ba3cda2aa350d392b99', 'e832576dbe25fa902ae49b96ede8aa5cf13becddda6a5888f052c5b9a700f59f', '99d8c44ba7d60a7e1ea1f25c2eeb3f4008ac425bf2e0490e7885a7b029337f78', '2027-01-02 11:15:22.313695+00', 'da777297be0fd603ee477f591315a4bce59e050d91e9d856ba466c27bf88ced3', 5, '449c0945ee3cda5765b686c88d5fa92c716937642ee6d758d743bb2f0404d9f7', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":1,"sites":5}', '2027-01-02 11:15:22.34091+00', '2027-01-02 11:15:22.366397+00', '3', '\x6a5602992cff09884c2d0c4943909a920a9958a62aae16140067c884eff228d92d4107045576c5a28585ebae08efd8f5f7e0a7b4def9855f83aabc11633bc0e327f7fef7090c761828288db2e7fd5c1eac8481e25a948cf6856387a3da076ddc0369335c2665b4b55f633c37a572bbfe08df076a737e25a21bf6dbd1d3174238ec186a9179e86475d7e607b969abaef06a42a269ea8550578a69ffd969c3de795c4b52f21e72df433dc46a9c53611eb0a28e7fe923fa36354b22d14b000cb98a3e93a173aabfcce445983a2131891e588ff8a2916e283b34d789e2508d753409be67da547ba6d5dbb46f6872b74a066db8c052ae86e623c85f6b7d20ced9eab1997bb40f757e75532fe5d8b8ae0016ef03c732311ef2188026f54947', NULL, false, '3b80f906e3241b063eda072bac21737385bc2a7bb766b5f5f35ce43dccda3f21e3e552c01bae25fa0715a961ca9da380f71f3943e86febbca8355eab4d779c06', 34, 35, 185, false, NULL, NULL, '{"currency":"GBP","requiresCredit":false}');
INSERT INTO public.sat_out VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', 45);
INSERT INTO public.schedules VALUES ('879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'ba2dc132-baba-4c3f-b684-f5f978aa3b5f', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}', '2095-01-02 08:00:00+00');
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (1, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'a', '{"id":"a","position":{"x":0,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (2, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b', '{"id":"b","position":{"x":50,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (3, 'b1f87127-6edd-403b-a0aa-8a98c698c09a', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'far', '{"id":"far","position":{"x":10000,"y":0},"rangeMeters":100}', NULL, 2, '2027-01-02 11:15:15.91522+00', 'unlicensed', 3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (4, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'quay', '{"id":"quay","position":{"lat":53.545,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (5, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'depot', '{"id":"depot","position":{"lat":53.6,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (7, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'crane', '{"id":"crane","position":{"lat":53.546,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (8, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'tower', '{"id":"tower","position":{"lat":53.547,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (9, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'pier', '{"id":"pier","position":{"lat":53.8,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (6, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'retired', '{"id":"retired","position":{"lat":53.7,"lon":9.966},"rangeMeters":150}', NULL, 2, '2027-01-02 11:15:18.497606+00', NULL, 6, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (10, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'a', '{"id":"a","sender":{"x":0,"y":0},"receiver":{"x":50,"y":0}}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (41, 'c30403e1-238a-47b1-baaa-b85e683051a7', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'sold-2', '{"id":"sold-2","position":{"lat":50.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (13, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'e', '{"id":"e","sender":{"x":1500,"y":0},"receiver":{"x":1550,"y":0}}', NULL, 1, NULL, NULL, NULL, 15, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (11, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'c', '{"id":"c","sender":{"x":500,"y":0},"receiver":{"x":550,"y":0},"maxChannels":1}', NULL, 2, NULL, NULL, NULL, 16, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (17, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'd', NULL, '{"id":"d","sender":{"x":900,"y":0},"receiver":{"x":950,"y":0}}', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (12, 'aeca9cfd-294b-4c3f-84c5-e6764f9ae3b6', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0}}', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}', 2, NULL, NULL, NULL, 18, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (19, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 's0', '{"id":"s0","position":{"x":200,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (20, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 's1', '{"id":"s1","position":{"x":124.69796037174672,"y":156.36629649360597},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (21, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 's2', '{"id":"s2","position":{"x":-44.50418679126287,"y":194.98558243636472},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (22, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 's3', '{"id":"s3","position":{"x":-180.19377358048382,"y":86.77674782351164},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (23, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 's4', '{"id":"s4","position":{"x":-180.19377358048382,"y":-86.7767478235116},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (24, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 's5', '{"id":"s5","position":{"x":-44.50418679126292,"y":-194.98558243636472},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (25, '7b4e95f9-941b-4a30-bbe4-093ffb151c3f', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 's6', '{"id":"s6","position":{"x":124.69796037174667,"y":-156.36629649360597},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (26, 'f551ca11-02e7-474a-a1bd-1257df0deb37', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'campus', '{"id":"campus","rangeMeters":150,"area":{"type":"MultiPoint","coordinates":[[9.966,48],[9.966,48.01]]}}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (27, 'f551ca11-02e7-474a-a1bd-1257df0deb37', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'rival', '{"id":"rival","position":{"lat":48.001,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (29, 'f551ca11-02e7-474a-a1bd-1257df0deb37', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'evicted', '{"id":"evicted","position":{"lat":48.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (28, 'f551ca11-02e7-474a-a1bd-1257df0deb37', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'removed', '{"id":"removed","position":{"lat":48.1,"lon":9.966},"rangeMeters":150}', NULL, 2, '2027-01-02 11:15:19.843004+00', 'unlicensed', 19, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (30, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'old', '{"id":"old","position":{"lat":50,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (32, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'sold', '{"id":"sold","position":{"lat":50.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (33, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'offered', '{"id":"offered","position":{"lat":50.3,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (34, 'c30403e1-238a-47b1-baaa-b85e683051a7', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'clashing', '{"id":"clashing","position":{"lat":50.001,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (36, 'c30403e1-238a-47b1-baaa-b85e683051a7', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'given-up', '{"id":"given-up","position":{"lat":50.5,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (37, 'c30403e1-238a-47b1-baaa-b85e683051a7', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'taken', '{"id":"taken","position":{"lat":50.6,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (42, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'a', '{"id":"a","position":{"x":0,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (31, 'c30403e1-238a-47b1-baaa-b85e683051a7', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'reduced', '{"id":"reduced","position":{"lat":50.1001,"lon":9.966},"rangeMeters":150}', NULL, 2, NULL, NULL, NULL, 39, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (35, 'c30403e1-238a-47b1-baaa-b85e683051a7', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'growing', '{"id":"growing","position":{"lat":50.4,"lon":9.966},"rangeMeters":150}', '{"id":"growing","position":{"lat":50.4,"lon":9.966},"rangeMeters":300}', 2, NULL, NULL, NULL, 40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (43, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b', '{"id":"b","position":{"x":50,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (44, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'far', '{"id":"far","position":{"x":10000,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (45, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'absent', '{"id":"absent","position":{"x":20000,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (46, 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'a', '{"id":"a","position":{"x":0,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (47, 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b', '{"id":"b","position":{"x":50,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (48, 'e7d9c770-5ae0-4e03-9c4c-fb6a942f6e43', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'far', '{"id":"far","position":{"x":10000,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (49, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'hill', '{"id":"hill","network":"main","transmitters":[{"position":{"lat":46.985,"lon":7.02},"serviceMeters":[380,380,380,380,360,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,360,380,380,370,350,340,320,310,300,290,270,250,235,225,225,225,230,245,260,270,270,280,280,290,320,380,380,380,380],"interferenceMeters":[410,410,420,420,450,460,470,480,480,470,460,440,420,410,540,530,470,450,470,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,380,420,400,380,360,350,330,320,310,310,290,270,250,240,230,235,240,250,510,540,540,540,540,540,540,540,420,410,410],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 53, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', NULL, NULL, NULL, NULL, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (50, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'vale', '{"id":"vale","network":"main","transmitters":[{"position":{"lat":46.98,"lon":7.02},"serviceMeters":[380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,370,350,340,340,350,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,350,540,540,540,440,410,410,410,390,390,390,400,400,390,390,400,410,410,440,490,540,540,540,540],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 54, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', NULL, NULL, NULL, NULL, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (52, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'beyond', '{"id":"beyond","transmitters":[{"position":{"lat":47.03,"lon":7.02},"serviceMeters":[380],"interferenceMeters":[540],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 55, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', 'Its contours reach ground that no terrain file covers, which was taken as level.', NULL, NULL, NULL, NULL, NULL, 49644);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (51, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'rival', '{"id":"rival","transmitters":[{"position":{"lat":46.99,"lon":7.02},"serviceMeters":[380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,370,360,380,380,380,380,350,340,350,370,340,330,330,340,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,330,300,300,310,320,330,350,360,380,380,370,380,380,380,380,380,380],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,350,370,410,380,350,370,390,540,540,540,540,540,540,540,540,540,520,500,480,470,480,540,540,540,370,310,310,320,330,340,350,370,400,420,410,470,500,540,540,540,540],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 56, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', NULL, NULL, NULL, NULL, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (57, '3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'waiting', NULL, '{"id":"waiting","transmitters":[{"position":{"lat":46.975,"lon":7.02},"heightMeters":25,"eirpDbm":40}]}', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (59, '31f978f0-f27b-461e-b6c4-30bf55060e54', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'a-west', '{"id":"a-west","lot":"west"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (60, '31f978f0-f27b-461e-b6c4-30bf55060e54', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 'a-east', '{"id":"a-east","lot":"east"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (61, '31f978f0-f27b-461e-b6c4-30bf55060e54', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b-west', '{"id":"b-west","lot":"west"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (62, '31f978f0-f27b-461e-b6c4-30bf55060e54', 'af836154-fc58-44c8-a943-9b4d6aa94210', 'b-east', '{"id":"b-east","lot":"east"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (63, '31f978f0-f27b-461e-b6c4-30bf55060e54', 'fd826ce5-e298-4837-9af1-2fde4a629754', 'c-west', '{"id":"c-west","lot":"west"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.standing_bids VALUES (5, '\xff9edc9765a9c42173afc53755e37432a9f08609cc6de508d456b484bb6d7d9904ff4f33c3eb0343efce6fba5c95283688957f96c798484305f434546f78c75b4bc21ef2b5ff01a83dff1ec3de077f83511fbd3a9f37f5d31adf05a189de2887a5b0ee8f060334f95ba6b503dba49ba340b341bca7851063c601f0671b24436252a6b3963887261789102211d5cdce13084a6f5c793920d5bb8742e99eb378eaf5bec156df1a08b1ef021e888f6095d143a61cdd91f3473a22becb7fff1ecd0b94dc9c0538e2b405c6bd469f6721c79ebdfdf6922b41f38d59316e662b05ac5a8c3f0726c080317a4d4f281056c84870bc797a20ff6c8ec88ffeac4804b884b64a1d99dac39c9253ffe2c1c5160c3d3a036cf30d7603756f133a7a8d', false, 0, NULL, NULL);
INSERT INTO public.standing_bids VALUES (42, '\x04f1ebb206b8c892d505cf8209095aa90eb5f3a131eda9d0e0bbfc6277a6545e1336c7d4ecfcf3c4822a9f96bee28f0a44d909d6f72fe7f9dbb980587d28a4d62822be22086fd528ab6cca1573ec9d8c80f4d70eaba1bd60f748af21f46138f1215c4fcdc360d6fd001e8b6d8e57c683360f855650ba0cd2dcd784d4e330a5e35328051a10e2046fe6a994ca871d97e5b47f50902db808bd408f6c995d6325489b0a56b3926cf1cd7f09fd8a187c3463e4221e5a16e7dc033c2bc45babc064b12117f063658f7edc6c48bd44b47bc9dbe6375d3327ca59c49b7d4eeaeb792253c5f1054965d5acc8b06e83044b54dc137666993de37871fc24c3ef6ee988c1f4264d15267aaa457b78838b2d5a63fbce657885de3e527df8f6ab265a', false, 0, NULL, NULL);
INSERT INTO public.standing_bids VALUES (44, '\x3766005487c402ee1145fc95227aea89ca339e377cff7225c67e2ad5a8e0ea9b79577845eeb9a1694425578dd0611ebefdd45ff20e1e0f8b031b38d63b360c9f32251f121cb6824e301579a3a193f79782c297b1badea47d9d844b60730e7ab8634a126e871753fba09a91773bad43187c78261a8e2c0f61083e670fea15a522446f21fd3f4a10d55c0dcdd648cf1b0e230300d5844492abf7efb7becc364c5d4c0e4f8dcf36d89d9950cc884481aa84871fdba95f062228de283f51e47c2b482ad7dfb867c951e4fbe8cf6b8b29fc9fa582f5f9dad2688a810e213f2bb34d9666cc6b1211e481bd871b9bfb98a34ef24b8162f8b5718ba610a66d828a0c0c4118091b1c74f5cda2ae7b5844b265b161a5a75eba890e9125b85bea36', false, 0, NULL, NULL);
INSERT INTO public.standing_bids VALUES (45, '\xdb9da80c97182b9b31b19f03a375bedbedc40cd675ebd78be3dfe50a8a12524abc1b92f1d1d1747a556f2e49b2887d01226642ffc892ac0b9478c065c936e889c622078699b5df8e19df55a89f4a354eba03950b99d8884296ecbbe163c8832e3b8c7200d4a588aedc503d1dd4f10202d0388a947f302bba77147cd19c7f29b7ddc389681cdae5750317ea94e8c5e6e16264b177a3ed8203d1d1fa255f722e2412b52c70189369504b45c611ef071892df8ceb35d6b36873d66dfd5c09d1d11c2fcebbd1c385da4d4b77f5cf49a3b239d3d323d60c543b8720d2b06de3eff60e689ebf6d3fee1ad71561ff4c6e33aeab9cb617647769d154858a053e7573b5ac31ae9aa5f77e21e0220427873b30d20053a5ba97674a4fbd71cfbe81', false, 0, NULL, NULL);
INSERT INTO public.standing_earmarks OVERRIDING SYSTEM VALUE VALUES (1, '017b1e7e-dd4e-4d50-8c68-0c122f3fe04b', '9ceb7ac2-941d-4512-953b-24c8c0a76427', 1000);
INSERT INTO public.terrain_grids VALUES ('3a2b6e5e-a9ed-431f-9331-b5dd3fe278f2', 'b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68', '\x78018d56bfcb253514bd2b5e90145e9134014d93669ad70cc80379e27e8d168bb0fd368b7622fb0f5888585958db682d5a0a9fc582d8bce6814eb169d2a489459a80dce63611f4ac609fc04b66e0cd99fbe39c73e7c1c30fbff8ebfb9f4faf3f7c8bbe7af3d9b7dfbcfff8e38f5ee88f7fff7f1251c46f73d8565627e7396e9747a76451d45aa331845d3c794eda38edd20b9bfdb30286ff7ccd2ce2d3dd79df5ca0d975ce614cec420ae4264be2d1dd6cab783f10007dd8b7d339449ac68eccacd39c7b7082176eae77c7ba8af7cb9cec24842d5db6e8c805c7d690b169c22df38c6207d35cc5fbd36c3ae7e396ce29309d62e0360e1640e30ee04c2d1b2fd7ef8da908d08718f7286e3befa2b9a34931e9a02d924d6d87da588defbd69641e0b11a2077767e0359b94ce6d58084463e6d2c732de53549ea3f7338424c9df5d62cf3a4122c74345491a955e6db97e9fd2641f3d9b03683a6d7be88dc81c4df2ea7b9b9586ea7afd9eb273db263ac042b745e03515196e7416e356e7201d8e97e37be2bc3f9d7c259328212609539c03af0b4115c798de949868b51f4fc0bdfd2c03358b94764772119064d4d18c6a3194d0c0195d941b7d87a69e3737a6b2008fd9eda021d2ecc3f468880d0264906071b5e9c164df150132d24dd003b90e164ff05a71a1b3cd3917e1e884f67eb039cd2813b4763a6dbd4c2783a5d7d9aa39d35eb1ade23df3c2091cb4971d26bb4bd25a1b9e7c82d39402bc5e74d878b008f8c7e6698e46530dee4297e8b4944e8cbc854706d268454d57f1de864bd53aacc2a4d8684fe05ce9ea5292c82e8faea343bff6ca627c5f0e0f81d679c5930423649b1957d38704160f666d0551ea2adeefb5a140ad1c39ab6c5ea6b5aa2624f1a539433c949f67347815efb572cdd96ac9b7da80012e1785dd93179b1c3888cbf7bf755dcef7ddf6fc7aadb51ea30d5803052bc082c5c2f50584f456f37dae7d35becfebf5f9916f372459b5aba0db4892c1dfa992f640bd97fb7c6bab789fd5e3566fb7dc619fda416e48c1c1600c276f31426dc7ed7a2ce3bd535aafb9562dd02a660913c66594de0dddf01e737394e39697f17e857b98d64ab935994399419ee4158683d1ab3e486f785d5de5f32722f3e46ad366cd43aad00a4406a9002a60db788ca3d465bdbd9aa2df23c1ef10cc6837cc5e640efbff8f818491d2d1fbde56e3fb29a289673f1523088f95dcedc0070b7ba78e7184a4b71bdc70516ef498e2e5d186d10bea6aae76c5aced28a5276315c210318562c6bf03296690');
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '5e9ce596-3798-45cc-95e3-b739664e4387/3ee77404-a4ed-4bb9-8043-f8bfcd1a29b8', NULL, '2127-01-02 11:15:18.375452+00', false, NULL, '2027-01-02 11:15:18.41869+00', NULL, 0, NULL, 3, NULL);
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '5e9ce596-3798-45cc-95e3-b739664e4387/5b1e9f08-5522-4114-857c-5e4eb019667a', NULL, '2127-01-02 11:15:18.375452+00', false, NULL, '2027-01-02 11:15:18.44974+00', NULL, 0, NULL, 5, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'fdd32531-2f7a-4288-9d85-0da03c4a219c/a9067fcd-0131-49ea-bacd-1ca56121b41c', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '2a01eead-fbb6-4fe0-8ede-bf2510a772d1/c249cd7c-cb02-4c57-8d92-41ef65c64a92', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'eb518c85-e703-4d92-b44b-7fc4daada9b4/f460b73c-17c4-4138-8384-bb48bf9637d5', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-round', '69ee2dae-f5f3-40b1-bde3-2f4de643a654/425c9e4c-ec7f-471f-a455-bc5c9815ec83', NULL, '2092-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-scheduled-round', 'ba2dc132-baba-4c3f-b684-f5f978aa3b5f/48798b84-a2d2-4384-8f1b-e45d91a343c5', NULL, '2095-01-02 08:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '45abf12d-51f7-48aa-8cc0-96e0223c0959/af107c9e-0051-44f8-9110-135feb47fa7c', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '17e7f5e8-7e60-43c1-8244-cad2ed42a05c/9c9a0e4d-465e-4345-b4c6-492c439aafc1', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'ddb73bf5-0a1d-4a4b-9af1-60e84f8f7080/e16478f8-3bd4-4292-9c29-f31b08298178', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '72c625da-2b32-4b71-9e90-a3190364dfee/48edeb1a-3a61-431e-842f-901323ea8efa', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '172f5503-8b29-4def-84d0-6e84ea28c9d9/7cfdcaaa-f28f-43e3-832d-dd200dc34340', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa/4b6bdeae-58d2-4465-a844-e3da34936184', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa/dde547a9-8440-4ccf-8c44-d67aae62b83c', NULL, '2127-01-02 11:15:21.010428+00', false, NULL, '2027-01-02 11:15:21.047462+00', NULL, 0, NULL, 3, NULL);
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '6f653c5f-91bb-4cd9-a3e8-3d3290b742fa/cf67a808-1da5-4bea-9eff-1e34b0e14844', NULL, '2127-01-02 11:15:21.051578+00', false, NULL, '2027-01-02 11:15:21.126405+00', NULL, 0, NULL, 3, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'b51b820f-46e9-4488-ac97-fb7055248c84/b1feef27-d15d-47e3-80ed-a9fe5b35ef24', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '1076776a-af5c-492c-9fba-f6feb1fc3ce3/5a78bb55-b524-4fb3-87db-9e3d72031252', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '7eab4173-622b-4a57-843a-be64ecb7a7d9/68579374-08e2-463f-8a5e-d26507f06280', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '94817675-7ce3-4652-8a73-388d728c556a/b6b8a611-afc8-4193-8664-78882e3f4436', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.uncovered_bids VALUES ('b51b820f-46e9-4488-ac97-fb7055248c84', 'af836154-fc58-44c8-a943-9b4d6aa94210', 0, '{far}', 1, 0);
INSERT INTO public.zones OVERRIDING SYSTEM VALUE VALUES (1, '879a368b-bd14-4ceb-a782-8ad01f69b6ad', '{"type":"Feature","properties":{"name":"Radar","channels":[1],"radiusMeters":500},"geometry":{"type":"Point","coordinates":[9.966,53.6]}}', '2027-01-02 11:15:18.565373+00', NULL, 7, NULL);
INSERT INTO public.zones OVERRIDING SYSTEM VALUE VALUES (2, 'c30403e1-238a-47b1-baaa-b85e683051a7', '{"type":"Feature","properties":{"name":"radar","channels":[2],"radiusMeters":200},"geometry":{"type":"Point","coordinates":[9.966,50.0]}}', '2027-01-02 11:15:20.857522+00', NULL, 23, NULL);
SELECT pg_catalog.setval('public.accounts_ordinal_seq', 7, true);
SELECT pg_catalog.setval('public.api_keys_ordinal_seq', 8, true);
SELECT pg_catalog.setval('public.audit_log_id_seq', 188, true);
SELECT pg_catalog.setval('public.awards_id_seq', 26, true);
SELECT pg_catalog.setval('public.bills_id_seq', 15, true);
SELECT pg_catalog.setval('public.earmarks_id_seq', 4, true);
SELECT pg_catalog.setval('public.event_positions', 179888851835241, true);
SELECT pg_catalog.setval('public.events_id_seq', 185, true);
SELECT pg_catalog.setval('public.lease_transfers_ordinal_seq', 6, true);
SELECT pg_catalog.setval('public.ledger_entry_ids', 179888851837318, true);
SELECT pg_catalog.setval('public.lot_areas_id_seq', 3, true);
SELECT pg_catalog.setval('public.market_steps', 36, true);
SELECT pg_catalog.setval('public.markets_ordinal_seq', 10, true);
SELECT pg_catalog.setval('public.payment_warnings_id_seq', 7, true);
SELECT pg_catalog.setval('public.rounds_ordinal_seq', 16, true);
SELECT pg_catalog.setval('public.site_uploads', 3, true);
SELECT pg_catalog.setval('public.sites_id_seq', 63, true);
SELECT pg_catalog.setval('public.standing_earmarks_id_seq', 1, true);
SELECT pg_catalog.setval('public.zones_id_seq', 2, true);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_oidc_subject_key UNIQUE (oidc_subject);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_ordinal_key UNIQUE (ordinal);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.allowance_use
    ADD CONSTRAINT allowance_use_pkey PRIMARY KEY (allowance, account_id);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_ordinal_key UNIQUE (ordinal);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.asked_variations
    ADD CONSTRAINT asked_variations_pkey PRIMARY KEY (site_id);
ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.awards
    ADD CONSTRAINT awards_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.awards
    ADD CONSTRAINT awards_round_id_site_id_key UNIQUE (round_id, site_id);
ALTER TABLE ONLY public.bid_log_counts
    ADD CONSTRAINT bid_log_counts_pkey PRIMARY KEY (subject, broker_id);
ALTER TABLE ONLY public.bid_shares
    ADD CONSTRAINT bid_shares_pkey PRIMARY KEY (round_id, broker_id);
ALTER TABLE ONLY public.bid_totals
    ADD CONSTRAINT bid_totals_pkey PRIMARY KEY (round_id, broker_id);
ALTER TABLE ONLY public.bids
    ADD CONSTRAINT bids_pkey PRIMARY KEY (round_id, site_id);
ALTER TABLE ONLY public.bills
    ADD CONSTRAINT bills_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bills
    ADD CONSTRAINT bills_round_id_account_id_key UNIQUE (round_id, account_id);
ALTER TABLE ONLY public.chances
    ADD CONSTRAINT chances_pkey PRIMARY KEY (round_id, site_id);
ALTER TABLE ONLY public.contour_bases
    ADD CONSTRAINT contour_bases_pkey PRIMARY KEY (market_id, hash);
ALTER TABLE ONLY public.contour_drafts
    ADD CONSTRAINT contour_drafts_pkey PRIMARY KEY (queue_id, site_id);
ALTER TABLE ONLY public.contour_jobs
    ADD CONSTRAINT contour_jobs_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.contour_queues
    ADD CONSTRAINT contour_queues_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.credit_limits
    ADD CONSTRAINT credit_limits_pkey PRIMARY KEY (account_id, currency);
ALTER TABLE ONLY public.earmarks
    ADD CONSTRAINT earmarks_id_key UNIQUE (id);
ALTER TABLE ONLY public.earmarks
    ADD CONSTRAINT earmarks_pkey PRIMARY KEY (round_id, broker_id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_position_key UNIQUE ("position");
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.keyring
    ADD CONSTRAINT keyring_pkey PRIMARY KEY (single);
ALTER TABLE ONLY public.lease_changes
    ADD CONSTRAINT lease_changes_pkey PRIMARY KEY (lease_id, revision);
ALTER TABLE ONLY public.lease_contours
    ADD CONSTRAINT lease_contours_pkey PRIMARY KEY (site_id, source_id);
ALTER TABLE ONLY public.lease_sizes
    ADD CONSTRAINT lease_sizes_pkey PRIMARY KEY (lease_id);
ALTER TABLE ONLY public.lease_transfers
    ADD CONSTRAINT lease_transfers_ordinal_key UNIQUE (ordinal);
ALTER TABLE ONLY public.lease_transfers
    ADD CONSTRAINT lease_transfers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.leases
    ADD CONSTRAINT leases_ordinal_key UNIQUE (ordinal);
ALTER TABLE ONLY public.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.ledger_balances
    ADD CONSTRAINT ledger_balances_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.ledger_entries
    ADD CONSTRAINT ledger_entries_pkey PRIMARY KEY (account_id, id);
ALTER TABLE ONLY public.lot_areas
    ADD CONSTRAINT lot_areas_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.markets
    ADD CONSTRAINT markets_ordinal_key UNIQUE (ordinal);
ALTER TABLE ONLY public.markets
    ADD CONSTRAINT markets_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.payment_warnings
    ADD CONSTRAINT payment_warnings_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.remembered_answers
    ADD CONSTRAINT remembered_answers_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.restores
    ADD CONSTRAINT restores_pkey PRIMARY KEY (name);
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
ALTER TABLE ONLY public.standing_earmarks
    ADD CONSTRAINT standing_earmarks_id_key UNIQUE (id);
ALTER TABLE ONLY public.standing_earmarks
    ADD CONSTRAINT standing_earmarks_pkey PRIMARY KEY (market_id, broker_id);
ALTER TABLE ONLY public.terrain_grids
    ADD CONSTRAINT terrain_grids_pkey PRIMARY KEY (market_id, digest);
ALTER TABLE ONLY public.timer_jobs
    ADD CONSTRAINT timer_jobs_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.uncovered_bids
    ADD CONSTRAINT uncovered_bids_pkey PRIMARY KEY (round_id, broker_id);
ALTER TABLE ONLY public.zones
    ADD CONSTRAINT zones_pkey PRIMARY KEY (id);
CREATE INDEX api_keys_account_id_idx ON public.api_keys USING btree (account_id);
CREATE INDEX api_keys_expires_at_idx ON public.api_keys USING btree (expires_at) WHERE ((NOT revoked) AND (expires_at IS NOT NULL));
CREATE INDEX audit_log_subject_id_idx ON public.audit_log USING btree (subject, id);
CREATE INDEX awards_round_id_id_idx ON public.awards USING btree (round_id, id);
CREATE INDEX bids_round_id_large_owner_idx ON public.bids USING btree (round_id, large_owner) WHERE (large_owner IS NOT NULL);
CREATE INDEX bills_account_id_currency_id_idx ON public.bills USING btree (account_id, currency, id);
CREATE INDEX bills_account_id_id_idx ON public.bills USING btree (account_id, id) WHERE (NOT settled);
CREATE INDEX bills_next_step_at_idx ON public.bills USING btree (next_step_at) WHERE (NOT settled);
CREATE INDEX contour_jobs_execution_time_idx ON public.contour_jobs USING btree (execution_time);
CREATE UNIQUE INDEX contour_queues_market_id_coalesce_idx ON public.contour_queues USING btree (market_id, COALESCE(broker_id, market_id));
CREATE INDEX earmarks_broker_id_idx ON public.earmarks USING btree (broker_id);
CREATE INDEX events_market_id_position_idx ON public.events USING btree (market_id, "position");
CREATE INDEX events_round_id_idx ON public.events USING btree (round_id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX lease_transfers_buyer_id_ordinal_idx ON public.lease_transfers USING btree (buyer_id, ordinal);
CREATE INDEX lease_transfers_lease_id_ordinal_idx ON public.lease_transfers USING btree (lease_id, ordinal);
CREATE INDEX lease_transfers_seller_id_buyer_id_idx ON public.lease_transfers USING btree (seller_id, buyer_id);
CREATE INDEX leases_ends_at_idx ON public.leases USING btree (ends_at) WHERE ((round_id IS NULL) AND (NOT period_over));
CREATE INDEX leases_market_id_ends_at_idx ON public.leases USING btree (market_id, ends_at);
CREATE INDEX leases_site_id_ends_at_idx ON public.leases USING btree (site_id, ends_at);
CREATE INDEX leases_site_id_ordinal_idx ON public.leases USING btree (site_id, ordinal);
CREATE UNIQUE INDEX ledger_entries_account_id_kind_reference_idx ON public.ledger_entries USING btree (account_id, kind, reference) WHERE (reference IS NOT NULL);
CREATE UNIQUE INDEX ledger_entries_round_id_site_id_idx ON public.ledger_entries USING btree (round_id, site_id) WHERE (site_id IS NOT NULL);
CREATE INDEX lot_areas_market_id_added_step_idx ON public.lot_areas USING btree (market_id, added_step);
CREATE UNIQUE INDEX lot_areas_market_id_lot_idx ON public.lot_areas USING btree (market_id, lot) WHERE (removed_step IS NULL);
CREATE INDEX payment_warnings_bill_id_idx ON public.payment_warnings USING btree (bill_id);
CREATE INDEX remembered_answers_expires_at_idx ON public.remembered_answers USING btree (expires_at);
CREATE INDEX rounds_lease_ends_at_idx ON public.rounds USING btree (lease_ends_at) WHERE ((state = 'PUBLISHED'::text) AND (NOT period_over) AND (lease_ends_at IS NOT NULL));
CREATE INDEX rounds_market_id_lease_ends_at_idx ON public.rounds USING btree (market_id, lease_ends_at);
CREATE INDEX rounds_market_id_ordinal_idx ON public.rounds USING btree (market_id, ordinal);
CREATE INDEX rounds_market_id_state_idx ON public.rounds USING btree (market_id, state);
CREATE INDEX sites_approved_by_broker ON public.sites USING btree (market_id, broker_id) WHERE ((retired_at IS NULL) AND (definition IS NOT NULL));
CREATE INDEX sites_market_id_broker_id_retiring_with_idx ON public.sites USING btree (market_id, broker_id, retiring_with) WHERE (retiring_with IS NOT NULL);
CREATE INDEX sites_market_id_broker_id_upload_idx ON public.sites USING btree (market_id, broker_id, upload) WHERE (upload IS NOT NULL);
CREATE INDEX sites_market_id_id_idx1 ON public.sites USING btree (market_id, id) WHERE (retired_at IS NULL);
CREATE UNIQUE INDEX sites_market_id_name_idx ON public.sites USING btree (market_id, name) WHERE (retired_at IS NULL);
CREATE INDEX sites_market_id_name_idx1 ON public.sites USING btree (market_id, name);
CREATE INDEX solver_jobs_execution_time_idx ON public.solver_jobs USING btree (execution_time);
CREATE INDEX standing_bids_large_owner_idx ON public.standing_bids USING btree (large_owner) WHERE (large_owner IS NOT NULL);
CREATE INDEX timer_jobs_execution_time_idx ON public.timer_jobs USING btree (execution_time);
CREATE INDEX zones_market_id_id_idx ON public.zones USING btree (market_id, id);
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_log FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.lease_changes FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ledger_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER number_removal BEFORE UPDATE OF removed_at ON public.zones FOR EACH ROW WHEN (((old.removed_at IS NULL) AND (new.removed_at IS NOT NULL))) EXECUTE FUNCTION public.number_zone_removal();
CREATE TRIGGER number_retirement BEFORE UPDATE OF retired_at ON public.sites FOR EACH ROW WHEN (((old.retired_at IS NULL) AND (new.retired_at IS NOT NULL))) EXECUTE FUNCTION public.number_site_retirement();
CREATE CONSTRAINT TRIGGER place_at_commit AFTER INSERT ON public.events DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION public.place_event();
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.asked_variations
    ADD CONSTRAINT asked_variations_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id);
ALTER TABLE ONLY public.bid_shares
    ADD CONSTRAINT bid_shares_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.bills
    ADD CONSTRAINT bills_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.bills
    ADD CONSTRAINT bills_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.contour_bases
    ADD CONSTRAINT contour_bases_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.contour_queues
    ADD CONSTRAINT contour_queues_broker_id_fkey FOREIGN KEY (broker_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.contour_queues
    ADD CONSTRAINT contour_queues_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.credit_limits
    ADD CONSTRAINT credit_limits_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.earmarks
    ADD CONSTRAINT earmarks_broker_id_fkey FOREIGN KEY (broker_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.earmarks
    ADD CONSTRAINT earmarks_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.lease_contours
    ADD CONSTRAINT lease_contours_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id);
ALTER TABLE ONLY public.lease_sizes
    ADD CONSTRAINT lease_sizes_lease_id_fkey FOREIGN KEY (lease_id) REFERENCES public.leases(id);
ALTER TABLE ONLY public.ledger_balances
    ADD CONSTRAINT ledger_balances_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.lot_areas
    ADD CONSTRAINT lot_areas_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.payment_warnings
    ADD CONSTRAINT payment_warnings_bill_id_fkey FOREIGN KEY (bill_id) REFERENCES public.bills(id);
ALTER TABLE ONLY public.round_documents
    ADD CONSTRAINT round_documents_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_waiting_for_fkey FOREIGN KEY (waiting_for) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT schedules_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.standing_bids
    ADD CONSTRAINT standing_bids_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id);
ALTER TABLE ONLY public.standing_earmarks
    ADD CONSTRAINT standing_earmarks_broker_id_fkey FOREIGN KEY (broker_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.standing_earmarks
    ADD CONSTRAINT standing_earmarks_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.terrain_grids
    ADD CONSTRAINT terrain_grids_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
ALTER TABLE ONLY public.zones
    ADD CONSTRAINT zones_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);
