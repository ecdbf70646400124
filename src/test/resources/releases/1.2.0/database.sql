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
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('766b8984-8723-444c-88b7-dd13344a05d5', 1, 'Regulator', 'REGULATOR', NULL, '2027-01-02 08:54:41.352673+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 3, 'Test account', 'BROKER', NULL, '2027-01-02 08:54:42.828769+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('09d0af35-a088-4cbe-ad7a-f06f695620ef', 5, 'Test account', 'OBSERVER', NULL, '2027-01-02 08:54:42.897361+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('12c2f605-9020-4beb-bd08-3cbdf9b8bd4b', 6, 'Test account', 'AUDITOR', NULL, '2027-01-02 08:54:42.923275+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('fdf8cc52-7fc3-4f0a-b7ec-84682b319b3e', 7, 'Test account', 'BROKER', NULL, '2027-01-02 08:54:53.521548+00', '2027-01-02 08:54:53.594302+00', 'unpaid', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 2, 'Alder Mobile', 'BROKER', NULL, '2027-01-02 08:54:42.511625+00', NULL, NULL, 'Alder Mobile Ltd', '1 Quay Street', 'licences@example.org', 'HRB 1', 'Alder');
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('6d6eaa6a-e0fc-46af-b70a-80a164300642', 4, 'Test account', 'BROKER', NULL, '2027-01-02 08:54:42.860769+00', NULL, NULL, NULL, NULL, NULL, NULL, 'Alder');
INSERT INTO public.allowance_use VALUES ('keys', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 0.470637962962963, '2027-01-02 08:55:08.929626+00');
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('2498af38-f583-4511-9bf2-371cd93dc0d2', 1, '766b8984-8723-444c-88b7-dd13344a05d5', '\x5466427d0530fce78a74e0847dc38de91e818bbab65d76f5dcc171c4b2942abf', true, '1970-01-01 00:00:00+00', '2027-01-02 08:54:41.473195+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('feee343f-4d2a-444f-8b9f-811e3ae1f237', 3, 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '\x49085acda42701f2d5490d4c94ae5cf201f66cd6c1e6961154549ba57ecaf714', false, '1970-01-01 00:00:00+00', '2027-01-02 08:54:42.788428+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('c1536f0c-0fec-4be1-b70c-7475b5fb9038', 2, 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '\xee51d0614fd2d5060934b20a93c501a62686d477880d9dc64c5c86a759aa2785', false, '1970-01-01 00:00:00+00', '2027-01-02 08:54:42.526511+00', '2027-01-02 08:54:42.744703+00', 0, true);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 4, '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '\x5a92d14f2c69cebe4f95d3af3a9a912ea11378f7e4bb90f51a2800157acafa84', false, '1970-01-01 00:00:00+00', '2027-01-02 08:54:42.840456+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('380ff579-f1e9-4b54-ae5f-1ebb948a9d70', 5, '6d6eaa6a-e0fc-46af-b70a-80a164300642', '\x1b8dd4088f06267ab229d08e3ec59c7a01374371f3c837e95a772267aefb8440', false, '1970-01-01 00:00:00+00', '2027-01-02 08:54:42.869535+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('0cde4dc0-48b8-4c2f-9ac6-e4e020d4c023', 6, '09d0af35-a088-4cbe-ad7a-f06f695620ef', '\xc152e65125b7a0be5139fa7d5bc055347985d1e2325598a2d833a26a898404c2', false, '1970-01-01 00:00:00+00', '2027-01-02 08:54:42.904841+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('cd092e44-4b33-4d58-90d5-f9b5000336f0', 7, '12c2f605-9020-4beb-bd08-3cbdf9b8bd4b', '\x8efe75123a2e594842eb9fdeb4caba894f3f8c7ad3b24f18de100abe6602061c', false, '1970-01-01 00:00:00+00', '2027-01-02 08:54:42.935059+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('45f43fe8-225e-4dfd-8cef-28496ba4ed07', 8, 'fdf8cc52-7fc3-4f0a-b7ec-84682b319b3e', '\x36583e01cd9abe7f345e7dd2da9b2f0c4317a6cbdf54db1e30ae423fdfe01b70', false, '1970-01-01 00:00:00+00', '2027-01-02 08:54:53.53522+00', NULL, 0, false);
INSERT INTO public.asked_variations VALUES (35, '022adc7c300f540b28a25e40dd506f37e339a4102cbd322bb54025cdeedaa042');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (1, '2027-01-02 08:54:41.430005+00', NULL, NULL, 'regulator-created', '766b8984-8723-444c-88b7-dd13344a05d5', 'Regulator', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (2, '2027-01-02 08:54:41.482502+00', NULL, NULL, 'key-configured', '766b8984-8723-444c-88b7-dd13344a05d5', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (3, '2027-01-02 08:54:42.519179+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'broker-created', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (4, '2027-01-02 08:54:42.795633+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'c1536f0c-0fec-4be1-b70c-7475b5fb9038', 'key-rotated', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'new key feee343f-4d2a-444f-8b9f-811e3ae1f237', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (5, '2027-01-02 08:54:42.836107+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'broker-created', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (6, '2027-01-02 08:54:42.866965+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'broker-created', '6d6eaa6a-e0fc-46af-b70a-80a164300642', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (7, '2027-01-02 08:54:42.902828+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'observer-created', '09d0af35-a088-4cbe-ad7a-f06f695620ef', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (8, '2027-01-02 08:54:42.931067+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'auditor-created', '12c2f605-9020-4beb-bd08-3cbdf9b8bd4b', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (9, '2027-01-02 08:54:43.032976+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (10, '2027-01-02 08:54:43.250124+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (11, '2027-01-02 08:54:43.336089+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (12, '2027-01-02 08:54:43.453551+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', '5828e98c-acd9-4f09-8dfd-48ad6b589227', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (13, '2027-01-02 08:54:43.609842+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', '5828e98c-acd9-4f09-8dfd-48ad6b589227', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (14, '2027-01-02 08:54:43.664666+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'sites-removed', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', 'site far of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: unlicensed', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (15, '2027-01-02 08:54:43.856159+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', '5828e98c-acd9-4f09-8dfd-48ad6b589227', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (16, '2027-01-02 08:54:44.341694+00', NULL, NULL, 'round-published', '5828e98c-acd9-4f09-8dfd-48ad6b589227', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (17, '2027-01-02 08:54:44.788498+00', NULL, NULL, 'bids-expiring', '5828e98c-acd9-4f09-8dfd-48ad6b589227', 'kept until 2027-01-02T08:54:45.782075Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (18, '2027-01-02 08:54:44.814334+00', NULL, NULL, 'payment-due', '5828e98c-acd9-4f09-8dfd-48ad6b589227', 'broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c, due at 2227-01-02T08:54:44.329654Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (19, '2027-01-02 08:54:45.946297+00', NULL, NULL, 'bids-deleted', '5828e98c-acd9-4f09-8dfd-48ad6b589227', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (20, '2027-01-02 08:54:46.020115+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', 'f0ce3be1-004a-4035-8d18-c69e2ab9a4bf', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (21, '2027-01-02 08:54:48.769857+00', NULL, NULL, 'database-restored', '00000000-0000-0000-0000-000000000000', 'recorded', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (22, '2027-01-02 08:54:48.816569+00', NULL, NULL, 'round-cancelled', 'f0ce3be1-004a-4035-8d18-c69e2ab9a4bf', 'The database was restored from a backup, and this round''s secret may have been revealed since.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (23, '2027-01-02 08:54:48.914861+00', NULL, NULL, 'payment-due', '5828e98c-acd9-4f09-8dfd-48ad6b589227', 'broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c, due at 2227-01-02T08:54:48.829428Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (24, '2027-01-02 08:54:49.064301+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (25, '2027-01-02 08:54:49.171274+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (26, '2027-01-02 08:54:49.233814+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (27, '2027-01-02 08:54:49.295912+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'site-retired', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'site retired', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (28, '2027-01-02 08:54:49.512397+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'zones-added', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '1 zones', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (29, '2027-01-02 08:54:49.554224+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', '32925a09-aa5c-45de-aba1-b9949b409364', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (30, '2027-01-02 08:54:49.614361+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bids-placed', '32925a09-aa5c-45de-aba1-b9949b409364', 'site quay', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (31, '2027-01-02 08:54:49.64293+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', '32925a09-aa5c-45de-aba1-b9949b409364', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (32, '2027-01-02 08:54:49.734151+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', '32925a09-aa5c-45de-aba1-b9949b409364', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (33, '2027-01-02 08:54:50.052827+00', NULL, NULL, 'round-published', '32925a09-aa5c-45de-aba1-b9949b409364', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (34, '2027-01-02 08:54:50.547077+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'lease-returned', '32925a09-aa5c-45de-aba1-b9949b409364', 'site pier', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (35, '2027-01-02 08:54:50.649136+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', '9dcdaf5e-4b85-45d8-ad82-1db377acfd3f', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (36, '2027-01-02 08:54:50.70298+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-cancelled', '9dcdaf5e-4b85-45d8-ad82-1db377acfd3f', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (37, '2027-01-02 08:54:50.811407+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'standing-bids-placed', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'site depot', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (38, '2027-01-02 08:54:50.846584+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', '5c857400-e9a8-41f8-93c9-e7c876307a3b', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (39, '2027-01-02 08:54:50.942452+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', '5c857400-e9a8-41f8-93c9-e7c876307a3b', 'site crane', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (40, '2027-01-02 08:54:50.974071+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-scheduled', 'f2ab4007-baf8-4a36-8bb1-788e76f0da42', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (41, '2027-01-02 08:54:51.089635+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'schedule-set', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (42, '2027-01-02 08:54:51.153499+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (43, '2027-01-02 08:54:51.243583+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (44, '2027-01-02 08:54:51.292393+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (45, '2027-01-02 08:54:51.321047+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-changed', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '{"mechanism":{"type":"lavi-swamy","range":"paper"}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (46, '2027-01-02 08:54:51.386402+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', '7febb309-4a04-4cbc-b803-ae859141a78c', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (47, '2027-01-02 08:54:51.453911+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bids-placed', '7febb309-4a04-4cbc-b803-ae859141a78c', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (48, '2027-01-02 08:54:51.491642+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', '7febb309-4a04-4cbc-b803-ae859141a78c', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (49, '2027-01-02 08:54:51.561356+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', '7febb309-4a04-4cbc-b803-ae859141a78c', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (50, '2027-01-02 08:54:51.760963+00', NULL, NULL, 'round-published', '7febb309-4a04-4cbc-b803-ae859141a78c', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (51, '2027-01-02 08:54:51.824597+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-changed', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '{"mechanism":{"type":"lavi-swamy","range":"tight"}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (52, '2027-01-02 08:54:51.870212+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', '2118ee92-812a-4299-ae1c-29899a435f3f', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (53, '2027-01-02 08:54:51.921468+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bids-placed', '2118ee92-812a-4299-ae1c-29899a435f3f', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (54, '2027-01-02 08:54:51.953657+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', '2118ee92-812a-4299-ae1c-29899a435f3f', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (55, '2027-01-02 08:54:52.031879+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', '2118ee92-812a-4299-ae1c-29899a435f3f', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (56, '2027-01-02 08:54:52.231204+00', NULL, NULL, 'round-published', '2118ee92-812a-4299-ae1c-29899a435f3f', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (57, '2027-01-02 08:54:52.340621+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-changed', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '{"requiresApproval":true}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (58, '2027-01-02 08:54:52.370301+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', 'site e', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (59, '2027-01-02 08:54:52.437284+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'site-changed', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '{"id":"c","sender":{"x":500,"y":0},"receiver":{"x":550,"y":0},"maxChannels":1}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (60, '2027-01-02 08:54:52.470581+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'sites-approved', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2 sites of broker bd315377-1d25-45fb-bfa6-ee3578fb4998', true, '{c,e}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (61, '2027-01-02 08:54:52.518825+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', 'site d', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (64, '2027-01-02 08:54:52.641984+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', '7 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (62, '2027-01-02 08:54:52.566462+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'site-changed', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (63, '2027-01-02 08:54:52.589143+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (68, '2027-01-02 08:54:52.897013+00', NULL, NULL, 'round-failed', 'a913d962-ee6d-461f-8756-34bf0922ee48', 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1. Give the round a larger work budget. For later rounds, choose the mechanism auto, which always publishes', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (71, '2027-01-02 08:54:53.015505+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (79, '2027-01-02 08:54:53.475987+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-changed', 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '{"siteLimits":{"maxRangeMeters":100}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (84, '2027-01-02 08:54:53.714418+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '4 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (89, '2027-01-02 08:54:53.977994+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (92, '2027-01-02 08:54:54.227042+00', NULL, NULL, 'round-published', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (95, '2027-01-02 08:54:54.49101+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'transfer-declined', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (106, '2027-01-02 08:54:54.896428+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lease-removed', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'site taken of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: unused', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (112, '2027-01-02 08:54:55.162568+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'transfer-accepted', 'f73182d5-c571-48d8-83c3-b4a507e77084', 'site sold of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (118, '2027-01-02 08:54:55.363328+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-changed', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '{"channels":[1,2,3,4],"frequencies":[{"channel":4,"lowHz":3610000000,"highHz":3620000000}]}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (123, '2027-01-02 08:54:55.750623+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (128, '2027-01-02 08:54:55.894346+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bids-placed', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (132, '2027-01-02 08:54:56.113646+00', NULL, NULL, 'payment-due', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'broker bd315377-1d25-45fb-bfa6-ee3578fb4998, due at 2227-01-02T08:54:56.053078Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (133, '2027-01-02 08:54:56.117326+00', NULL, NULL, 'payment-due', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c, due at 2227-01-02T08:54:56.053078Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (138, '2027-01-02 08:54:56.270896+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'correction-booked', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'entry 179888008882519: A mistake', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (140, '2027-01-02 08:54:56.297202+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'earmark-changed', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'broker bd315377-1d25-45fb-bfa6-ee3578fb4998: The earmark for each round is 10.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (145, '2027-01-02 08:54:56.485181+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'earmark-changed', 'ddc6dd88-9df9-4475-8c4e-364b37534d34', 'broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: The earmark is 8.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (152, '2027-01-02 08:54:56.693798+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (153, '2027-01-02 08:54:56.728624+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', '90df7599-2c8c-4d57-b008-5321ef28512b', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (159, '2027-01-02 08:54:56.9899+00', NULL, NULL, 'payment-overdue', '90df7599-2c8c-4d57-b008-5321ef28512b', 'broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c, due at 2027-01-02T08:54:56.961480Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (160, '2027-01-02 08:54:56.993529+00', NULL, NULL, 'lease-lapsed', '90df7599-2c8c-4d57-b008-5321ef28512b', 'site far of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: It was not paid in time.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (162, '2027-01-02 08:54:57.192603+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'terrain-added', '418f3a74-cc28-4302-9128-8eaf246250be', 'hills.tif, b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (163, '2027-01-02 08:54:57.259929+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', '418f3a74-cc28-4302-9128-8eaf246250be', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (165, '2027-01-02 08:54:57.439363+00', NULL, NULL, 'contours-ready', '418f3a74-cc28-4302-9128-8eaf246250be', '2 sites of broker bd315377-1d25-45fb-bfa6-ee3578fb4998: The contours of ''vale'' cross voids, or ground with no terrain.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (167, '2027-01-02 08:54:57.59918+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', 'a8c10f38-68d7-4270-8002-d576c8fed533', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (169, '2027-01-02 08:54:57.652918+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', 'a8c10f38-68d7-4270-8002-d576c8fed533', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (172, '2027-01-02 08:54:57.986761+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-changed', '418f3a74-cc28-4302-9128-8eaf246250be', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-80,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (173, '2027-01-02 08:54:58.130866+00', NULL, NULL, 'contours-updated', '418f3a74-cc28-4302-9128-8eaf246250be', '4 sites changed, under basis 17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (174, '2027-01-02 08:54:58.419296+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', '418f3a74-cc28-4302-9128-8eaf246250be', 'site waiting', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (176, '2027-01-02 08:54:58.633904+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'broker-changed', '6d6eaa6a-e0fc-46af-b70a-80a164300642', '{"group":"Alder"}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (177, '2027-01-02 08:54:58.671783+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (178, '2027-01-02 08:54:58.748649+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lots-added', '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '3 added, 0 changed, 0 removed', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (180, '2027-01-02 08:54:58.826723+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (186, '2027-01-02 08:54:59.044995+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', '2b84c48e-7a66-4da0-b22f-abd724838e64', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (187, '2027-01-02 08:54:59.186921+00', NULL, NULL, 'round-published', '2b84c48e-7a66-4da0-b22f-abd724838e64', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (65, '2027-01-02 08:54:52.704569+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', 'a913d962-ee6d-461f-8756-34bf0922ee48', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (66, '2027-01-02 08:54:52.739736+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bids-placed', 'a913d962-ee6d-461f-8756-34bf0922ee48', '7 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (67, '2027-01-02 08:54:52.79602+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', 'a913d962-ee6d-461f-8756-34bf0922ee48', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (70, '2027-01-02 08:54:52.985499+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', 'site campus', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (72, '2027-01-02 08:54:53.045999+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', 'af9e2e84-7302-44bd-be37-4768b25b502e', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (73, '2027-01-02 08:54:53.094041+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bids-placed', 'af9e2e84-7302-44bd-be37-4768b25b502e', 'site campus', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (74, '2027-01-02 08:54:53.105537+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', 'af9e2e84-7302-44bd-be37-4768b25b502e', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (75, '2027-01-02 08:54:53.133067+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'sites-removed', 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', 'site removed of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: unlicensed', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (76, '2027-01-02 08:54:53.217684+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', 'af9e2e84-7302-44bd-be37-4768b25b502e', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (78, '2027-01-02 08:54:53.453465+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lease-removed', 'af9e2e84-7302-44bd-be37-4768b25b502e', 'site evicted of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: unused', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (80, '2027-01-02 08:54:53.532663+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'broker-created', 'fdf8cc52-7fc3-4f0a-b7ec-84682b319b3e', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (81, '2027-01-02 08:54:53.595205+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'account-suspended', 'fdf8cc52-7fc3-4f0a-b7ec-84682b319b3e', 'unpaid', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (82, '2027-01-02 08:54:53.625286+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (83, '2027-01-02 08:54:53.683468+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '4 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (85, '2027-01-02 08:54:53.801797+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lease-imported', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'site old of broker bd315377-1d25-45fb-bfa6-ee3578fb4998: the import brought 1 conflict', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (86, '2027-01-02 08:54:53.806945+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lease-imported', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2 sites of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: the import brought 1 conflict', true, '{clashing,growing}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (88, '2027-01-02 08:54:53.929206+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lease-imported', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'site taken of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (90, '2027-01-02 08:54:54.018481+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bids-placed', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (91, '2027-01-02 08:54:54.069625+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (94, '2027-01-02 08:54:54.457066+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'transfer-accepted', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (96, '2027-01-02 08:54:54.531923+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'transfer-offered', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (97, '2027-01-02 08:54:54.570048+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'transfer-accepted', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (98, '2027-01-02 08:54:54.594395+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'transfer-cancelled', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (99, '2027-01-02 08:54:54.632453+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'transfer-offered', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (100, '2027-01-02 08:54:54.66679+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'transfer-accepted', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (101, '2027-01-02 08:54:54.684333+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'transfer-rejected', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: unfit', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (103, '2027-01-02 08:54:54.745185+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'lease-surrendered', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'channels [3] of site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (105, '2027-01-02 08:54:54.849567+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'lease-returned', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'site given-up', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (107, '2027-01-02 08:54:54.97554+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'site-changed', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '{"id":"reduced","position":{"lat":50.1001,"lon":9.966},"rangeMeters":150}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (108, '2027-01-02 08:54:54.989276+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'lease-varied', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998: Changed: position.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (109, '2027-01-02 08:54:55.056277+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'site-changed', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '{"id":"growing","position":{"lat":50.4,"lon":9.966},"rangeMeters":300}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (110, '2027-01-02 08:54:55.062746+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'variation-requested', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'site growing of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: Beyond what its leases were granted for, it asks for more ground, a longer reach.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (111, '2027-01-02 08:54:55.109419+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'transfer-offered', 'f73182d5-c571-48d8-83c3-b4a507e77084', 'site sold of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (117, '2027-01-02 08:54:55.315382+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'transfer-accepted', '252cc5bd-12a5-4553-a17e-4b4bfe7b6a94', 'site offered of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (119, '2027-01-02 08:54:55.606767+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'zones-added', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '1 zones', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (120, '2027-01-02 08:54:55.642056+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (121, '2027-01-02 08:54:55.676542+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (122, '2027-01-02 08:54:55.702455+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (125, '2027-01-02 08:54:55.818144+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'earmark-changed', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'broker bd315377-1d25-45fb-bfa6-ee3578fb4998: The earmark is 20.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (127, '2027-01-02 08:54:55.870238+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'earmark-changed', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: The earmark is 20.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (129, '2027-01-02 08:54:55.920259+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (130, '2027-01-02 08:54:55.959954+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (135, '2027-01-02 08:54:56.183831+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'refund-booked', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'entry 179888008882516: Paid twice', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (137, '2027-01-02 08:54:56.236859+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'correction-booked', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'entry 179888008882518: A mistake', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (139, '2027-01-02 08:54:56.281004+00', NULL, NULL, 'payment-due', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c, due at 2227-01-02T08:54:56.053078Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (141, '2027-01-02 08:54:56.349676+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'standing-bids-placed', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (142, '2027-01-02 08:54:56.423379+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'standing-bids-placed', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'site far', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (143, '2027-01-02 08:54:56.44042+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', 'ddc6dd88-9df9-4475-8c4e-364b37534d34', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (144, '2027-01-02 08:54:56.444211+00', NULL, NULL, 'earmark-changed', 'ddc6dd88-9df9-4475-8c4e-364b37534d34', 'broker bd315377-1d25-45fb-bfa6-ee3578fb4998: The earmark is 10.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (69, '2027-01-02 08:54:52.943234+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (87, '2027-01-02 08:54:53.886647+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lease-imported', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'site given-up of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (93, '2027-01-02 08:54:54.405526+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'transfer-offered', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (102, '2027-01-02 08:54:54.720572+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'transfer-offered', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (104, '2027-01-02 08:54:54.817514+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lease-withdrawn', '9559cd43-4015-4915-8ed0-579d1cdd01e4', 'channels [2] of site reduced of broker bd315377-1d25-45fb-bfa6-ee3578fb4998: radar', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (113, '2027-01-02 08:54:55.193047+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'sites-registered', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'site sold-2 of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (114, '2027-01-02 08:54:55.199579+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lease-transferred', 'f73182d5-c571-48d8-83c3-b4a507e77084', 'from site sold of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to site sold-2 of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (115, '2027-01-02 08:54:55.20479+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'transfer-approved', 'f73182d5-c571-48d8-83c3-b4a507e77084', 'site sold of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (116, '2027-01-02 08:54:55.271579+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'transfer-offered', '252cc5bd-12a5-4553-a17e-4b4bfe7b6a94', 'site offered of broker bd315377-1d25-45fb-bfa6-ee3578fb4998 to broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (124, '2027-01-02 08:54:55.789529+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'credit-changed', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'from 0.00 EUR to 500.00 EUR', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (126, '2027-01-02 08:54:55.837605+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'credit-changed', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'from 0.00 EUR to 500.00 EUR', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (134, '2027-01-02 08:54:56.150719+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'payment-booked', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'entry 179888008882515', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (136, '2027-01-02 08:54:56.2131+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'payment-booked', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'entry 179888008882517', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (146, '2027-01-02 08:54:56.518637+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', 'ddc6dd88-9df9-4475-8c4e-364b37534d34', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (148, '2027-01-02 08:54:56.600433+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'standing-bids-placed', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'site absent', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (149, '2027-01-02 08:54:56.61629+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bid-withdrawn', 'ddc6dd88-9df9-4475-8c4e-364b37534d34', 'site absent', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (150, '2027-01-02 08:54:56.626791+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (168, '2027-01-02 08:54:57.638054+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bids-placed', 'a8c10f38-68d7-4270-8002-d576c8fed533', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (170, '2027-01-02 08:54:57.768172+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', 'a8c10f38-68d7-4270-8002-d576c8fed533', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (182, '2027-01-02 08:54:58.910312+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-open', '2b84c48e-7a66-4da0-b22f-abd724838e64', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (184, '2027-01-02 08:54:58.966403+00', '6d6eaa6a-e0fc-46af-b70a-80a164300642', '380ff579-f1e9-4b54-ae5f-1ebb948a9d70', 'bids-placed', '2b84c48e-7a66-4da0-b22f-abd724838e64', 'site c-west', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (188, '2027-01-02 08:54:59.314456+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'lot-removed', '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 'lot unsold', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (77, '2027-01-02 08:54:53.370744+00', NULL, NULL, 'round-published', 'af9e2e84-7302-44bd-be37-4768b25b502e', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (131, '2027-01-02 08:54:56.059108+00', NULL, NULL, 'round-published', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (171, '2027-01-02 08:54:57.892087+00', NULL, NULL, 'round-published', 'a8c10f38-68d7-4270-8002-d576c8fed533', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (147, '2027-01-02 08:54:56.555607+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'site absent', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (151, '2027-01-02 08:54:56.656862+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (154, '2027-01-02 08:54:56.754543+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', '90df7599-2c8c-4d57-b008-5321ef28512b', 'site far', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (155, '2027-01-02 08:54:56.780847+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'round-clearing', '90df7599-2c8c-4d57-b008-5321ef28512b', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (156, '2027-01-02 08:54:56.866155+00', NULL, NULL, 'round-published', '90df7599-2c8c-4d57-b008-5321ef28512b', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (157, '2027-01-02 08:54:56.903085+00', NULL, NULL, 'payment-due', '90df7599-2c8c-4d57-b008-5321ef28512b', 'broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c, due at 2027-01-02T08:54:56.961480Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (161, '2027-01-02 08:54:57.037085+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'market-created', '418f3a74-cc28-4302-9128-8eaf246250be', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (164, '2027-01-02 08:54:57.283916+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'sites-registered', '418f3a74-cc28-4302-9128-8eaf246250be', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (175, '2027-01-02 08:54:58.607499+00', '766b8984-8723-444c-88b7-dd13344a05d5', '2498af38-f583-4511-9bf2-371cd93dc0d2', 'broker-changed', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{"name":"Alder Mobile","legalName":"Alder Mobile Ltd","address":"(not logged)","contactEmail":"(not logged)","registrationNumber":"(not logged)","group":"Alder"}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (179, '2027-01-02 08:54:58.805209+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'sites-registered', '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (181, '2027-01-02 08:54:58.866386+00', '6d6eaa6a-e0fc-46af-b70a-80a164300642', '380ff579-f1e9-4b54-ae5f-1ebb948a9d70', 'sites-registered', '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 'site c-west', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (183, '2027-01-02 08:54:58.948601+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'feee343f-4d2a-444f-8b9f-811e3ae1f237', 'bids-placed', '2b84c48e-7a66-4da0-b22f-abd724838e64', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (185, '2027-01-02 08:54:58.982972+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'c5f76b08-4ab1-45cd-b0c9-627b86ad2c55', 'bids-placed', '2b84c48e-7a66-4da0-b22f-abd724838e64', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (158, '2027-01-02 08:54:56.956559+00', NULL, NULL, 'payment-due', '90df7599-2c8c-4d57-b008-5321ef28512b', 'broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c, due at 2027-01-02T08:54:56.961480Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (166, '2027-01-02 08:54:57.475734+00', NULL, NULL, 'contours-ready', '418f3a74-cc28-4302-9128-8eaf246250be', '2 sites of broker 5fb6f303-64d2-4206-8a30-d3aeaeea2b1c: The contours of ''beyond'', ''rival'' cross voids, or ground with no terrain.', true, NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (1, '5828e98c-acd9-4f09-8dfd-48ad6b589227', 2, '{1}', NULL, '\x4abf44779dfaa7ef1f9a148f72c8a3e6e502a0d6fb1983d98a3a9f50d84df8d4d7a5e0e74b2999cd4ffadc89');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (2, '32925a09-aa5c-45de-aba1-b9949b409364', 9, '{3}', NULL, '\x6b679b430a705bac352cde9fcf3455c12ac35925e970ac91db3dee127e763c99a3318773c2f9bb12aa8f3480');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (3, '32925a09-aa5c-45de-aba1-b9949b409364', 4, '{1,2}', NULL, '\x60c55b99ffffbb824ab82685c36e84d1b755b8b860f40a6e7a11ce33ef725ed2eb17ae8815bc8fcab98f2a20');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (4, '2118ee92-812a-4299-ae1c-29899a435f3f', 10, '{1}', '{17.503571514228597}', '\x41cab2cce66e947f1bb7564aa934f3e949e6c65f1f871a1fc3da5cbd91ee48fe38aaefe1c08543ed67782c0a');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (5, '2118ee92-812a-4299-ae1c-29899a435f3f', 11, '{1,2}', '{17.483714543586807,17.463950151760656}', '\x87dd6c3b001220e2a41f080fa0156b047b930250acd8c8a96fdc489f223fe1d21d8855b456bc6f9ab13bc1fb');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (6, 'af9e2e84-7302-44bd-be37-4768b25b502e', 26, '{1,2}', NULL, '\x01210aa4dc7b1aedd2c22c590c9d8bdfc581852a4d82dc1393c46202e0ab80ff128d61652bb7b05f4119cd56');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (7, 'af9e2e84-7302-44bd-be37-4768b25b502e', 29, '{1}', NULL, '\x27cdbbed56dac31a56a7c90d2f78bacf9c9344455c10198e370bfc3600c19f21bd10ca7a141121518c18727c');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (13, 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 33, '{2}', NULL, '\x6c3ebdcc0bceaf166fd8a741f2d16c93a7ff40e63ab639a9fc9870af27bdbc672b0087f659da5663ceed6a6f');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (14, 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 31, '{1,2,3}', NULL, '\x9d9faf750672ed616de398e539150070e5078cf3c47119fdf0dacaa41ec57e25eff2d80546882cb6e4993ac1');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (15, 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 32, '{1}', NULL, '\xb7582ef4b6ce6b9b8b5697d0294f872c2ee91c2f41ccac7a10d0b0018be99a258ccba61ca951d82f16d5d14e');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (16, '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 42, '{1}', NULL, '\x0daeeb1408075228114777dce233a017e77460dd9e10553c49c0ffcf50d3ab4d4968299746fb9257f8ea2664');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (17, '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 44, '{2}', NULL, '\x0ce5ee68da979ace3b716d1c5ec7e9d2d4fa8ef8120a7d89d33f9fb7df3fee8e0c3ee0b7d41dd328f77423ad');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (18, '90df7599-2c8c-4d57-b008-5321ef28512b', 48, '{1}', NULL, '\x19beeaf500ff5006f74851353d079537e6cf36a1d24eff545f2f83d9659712dfaea05507b82cee1fac90eaf7');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (19, 'a8c10f38-68d7-4270-8002-d576c8fed533', 52, '{1}', NULL, '\x52250befbd49998ad232d0cf2d38a04626765c97536b962b8c27e8803f68a38dcb860815335f509fac02f19f');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (20, 'a8c10f38-68d7-4270-8002-d576c8fed533', 49, '{1}', NULL, '\xa90765d7283a615e98e2df089f18ca4dd3035fd310c08b6858ea31e917de47000515c677e159f1e9f47209ec');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (21, 'a8c10f38-68d7-4270-8002-d576c8fed533', 50, '{1}', NULL, '\xa671922cb50a172ecdac72dfb43eede7c4810606cebda76580a6dd2baad522ceec5d55db2c98e0aa1df28a1a');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (22, '2b84c48e-7a66-4da0-b22f-abd724838e64', 60, '{1}', NULL, '\x1d77f978e42fe530182b72f59181788d7c6333bd8131702bbc7676f34bf380a200f9826413394261ea90bdd5');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (23, '2b84c48e-7a66-4da0-b22f-abd724838e64', 59, '{2}', NULL, '\x009206e9c6b855f6248d92be8f2250efd7b649ffa68639c683a1f8924f43add25f30e3ff0b58677943ee40cd');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (24, '2b84c48e-7a66-4da0-b22f-abd724838e64', 62, '{2,3}', NULL, '\x5818cd8092a16a7a6394bceb56435ff99c1dda8c1824252ca842673fbf098255b3b19f37ff75637d91992eee');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (25, '2b84c48e-7a66-4da0-b22f-abd724838e64', 61, '{3}', NULL, '\xbf1c121726cf77dfd3264b48678ff6d085218ad0628b1c603a06adc6a181ace7125b4ef38c90d804b40d0317');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (26, '2b84c48e-7a66-4da0-b22f-abd724838e64', 63, '{1}', NULL, '\xb6de56c44554d422da97886307c3327fdc25f9343e102447f92d4ffe7cb5c47ac94da8707ad92192312f5ff4');
INSERT INTO public.bid_log_counts VALUES ('ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('5c857400-e9a8-41f8-93c9-e7c876307a3b', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('cf2e1cd6-75cb-4f64-a186-b71985ddd979', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 2, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 1, 1000, 0);
INSERT INTO public.bid_shares VALUES ('5c857400-e9a8-41f8-93c9-e7c876307a3b', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 5872025, 0);
INSERT INTO public.bid_shares VALUES ('5c857400-e9a8-41f8-93c9-e7c876307a3b', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 6710886, 0);
INSERT INTO public.bid_shares VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 5592405, 0);
INSERT INTO public.bid_shares VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 6990506, 0);
INSERT INTO public.bid_totals VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '\x8b1d7d7038dae5fa9759254b8f15887daaebf252c05a688c915d5216de3c1383656a8bfd', 0);
INSERT INTO public.bid_totals VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '\xad17e4742ee74b0e7e0de1513a6e2d3af673261204c9a0ba2cbccd5de4ccb3bdd5387965', 0);
INSERT INTO public.bids VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 42, '\x55d6080e3482ccd92532e44bb89e430488d0e063764401fa65500cc613eea79d', '\xd71c89ce369ce4006c6ab05191667656b5040bb5ea5d2c49a656cce01fbc7b2eda4751de3f77daa943502307328217de761e07d1fa7016696089334b76cb462c1db5b8634b62d1f23d8399248a06f92af476d49e8222c68d55469c99acd5a6f6b7053b46e18fb45135fccca35a7716756adea140b43b829db120f91ea29402ef01c37f190cf364b4fbf87341f4638e26aedc79e466df5b24e7861d35d339e6b7b21837bd1bf5f33e04bf8a1a91160175e37d2edfc9808c2d1f78817d683e7fedf72a180c9624a1e93a9e32014f48634bb356a87da89c1a70c6d10708baa945b66558b7264b09863ccbf1893c70cdd82e93ef68438c649cf180a24fa3feaec7166804b70b49315850445576ecb71a703abc5b6f57b06d9cda66b57b56', false, '2027-01-02 08:54:55.894156+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('5828e98c-acd9-4f09-8dfd-48ad6b589227', 3, '\xef51cd3d8f067d7cec4751bb9d920d3f0a6ab4fc4fb859a020e9c2d892018af4', NULL, false, '2027-01-02 08:54:43.604151+00', '2027-01-02 08:54:43.701682+00', 'SITE_REMOVED', 'unlicensed', 0, NULL, NULL);
INSERT INTO public.bids VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 4, '\x979f4dfe5be7b5448795128d65390203312226dd9e0dd55366fae94e07cdcb54', '\x1ec20306e5d82e3edbfd007127f8287d14e4db135babaf9da7d7423a2aa2c5194f201d733d015233aa0eb3c7611a9a68d7fff97e294a470386cfcda49e498cfa7d1dc2493885d4042ebef188bf44901251437d8b31a50e12e22e016cdf2162cc6db3ad9430e1636e508e34566af2290c9b566acba795ba0b72efb240237c7bfb54cb9f0f684107b5bfe3cf8080775026df05a4c191330867fa2bfb2083ac0659cf46be52fca480d02ab0b3c7d2f556fb976a358d9a0f8aa26eae58fe7a621b12d1221817be25599fed7b72db0349254ff3482da2dcddf127e627aa42554b762ec2da60cd2daab738a937bf5570593565ef1840ee563269379233b1da0584bb86aa29d19f5ab84c781c291dbc077920d76199e01315d73f9f9949da67', false, '2027-01-02 08:54:49.613148+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 7, '\x7df84051b6f38fd5cff6a1688c2dd73972bd077a591a02b1df60ebff0fd42687', '\xe4c21fce84e8145e8e64c836653a037cbd81e39132c64133847243c9eaa84b4376fa93924a99886d1d3cae2e67aa75768c3ee7313d11b9689fb046ebe61715c255366ee772c140474489e30ceff2a0f9c27ba019540703dfc4c1b5cd755b69d95cd0aaf3f691d32db4136237d5de108da4ca975288e99dc031d56b064261e71f4973638d5fbc6cff411c0844b9e0b9e01d975794c6e1d240519de503a37e4e644b91a2f0d21fd58f550f2a52d4e902f079b3996936c6b6394daa81f7cdfbb45d1923f8459043200063263aea4dc072da5995ea01ec8afc32709e65282696fd11f4d01ed762e4a0e97ac9ebfc8ba0e162ee1ed483be86eb653816140ae6232ab0e2798fe32df05e66f749e8720eab9f7abe657802084828db5a606dd4', false, '2027-01-02 08:54:49.642624+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 9, '\x793c4b57802b571cb701b4d9fa7b44ef794267a083ba339879fa37450d9d113e', '\x628582c0543a65bc0228aed453fc3405fdca2fa31bc3c3e16cf633cec8a5bb2824264c9cf5ad46e213caba70d088d6183d3768294a531a1c9125232cadff049d576e5b25c01a6376bcee7d09eb91d47a448d03e89422948c2fa674b277dd31bb9a3fe15e00baa68073b80e5d394084676e473f45297767be0de1c555530219c3ce60ab248a5ff0938cda533490c2035749f409498755657c0db28d502b3c154e80da4416f98e3bdf05cbc6ab9418a2d76013d8cfce4ac4194a227d57a22eaf3085d7b24eb0ecaa00f0a8d6abe4b0ebb231e2f6d4fdb5745485c9d4d0d1e83f227aa4bc265c32c1766ca54fd03f0b2c8dfa2aef957502697e189ca1fc17741e1faa4425b0ba1a8995cefbca02c5f6e3ba027dba010ad59d21e31a258b', false, '2027-01-02 08:54:49.642624+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('5c857400-e9a8-41f8-93c9-e7c876307a3b', 5, '\x402bee004975cc459c797b362e4c648d99617a534e0ad365f013b2449c40109f', '\xb12c648027a0b77b916fbe1a102fd02a7dd612a949875e030829f8a7604bce0c15a4673a39c1334687665db2817ccc56ffba78b0c58f616ba1fc854df1eba6af7ed042ac6c49d681e401fe4f7991dec6d98bd7a47e91f78c099ce7f3c79ba65c5d29d13b21e47dd2f4f9c5872dcdfa37cbc96b2cdf955c8a133f60748132ca484e394b7cbef84f6cde6f26427583c13106771608762795e7e10c55ddea81f1bf48e73fa573689863110de49d4921f17254259de458ad5a1e77e3dea16ad827c92aa229ad5f0b60973c6275f7efc45635035183777776df7e939b9b87d1d362f9b62fd1f75d5898086c6746501d84cfc6d7f1427de8c75307d976e7f7528a4859b96363bbb1e2e187123884ad5ac23fc652a39a179b35fe4ba00d56e3', true, '2027-01-02 08:54:50.852677+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('5c857400-e9a8-41f8-93c9-e7c876307a3b', 7, '\x0e05a5b83259b9c8adc2a8565ce1b8f5f33d7e756a2fa0204f24e65642108508', '\x40a4ec4a846b5fb4535b6eab47bfe25d09ce7edcc076400c145481ff7c58d119e0e0be584284d5837c77c6a82cf5e1078c40b4251b268451f8b78fc87432e68dfed950cc743542f9b019d0909a100112875da1532ec75d00bdf4736bf4e0b95b5d80c20c732ff8cbc8ad4cadcbcfcc8d6b62afb3bcf1b1263be79780a6478fabfc05e76da5fb70fb93b12010cd952b40cef1ea320fe42ff439dcc1614ecdd038b470891ce93c9b9dd9f926e95b3091356bb8e1c1fc2f70822bf408b40990ea46eb98ee963dd691b03b1a293ac0c62f90a875fdfa497b962590af6f2283133fb3f906a0a58e524cc3f162494ce113a97c5d50660f60114b00056bb3366a6ded0d60604568e46ccbf6810782fd06e9dd8856e490362be75c65cdab829b', false, '2027-01-02 08:54:50.940701+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 10, '\x79eaa8cce2346383769e3719742cc1fc24d28d78ebe4cc10401a14a4db0fb69b', '\x830ba7df29d11fc37c072827610ced134fbd40a84a9c5d4e733e03d967db33fa02f476b4d6f91640a56c4a0cde9306e4f8bf87963da2f13180d740f5427eae5dcfe7bbb29a2af6c81b989edc3bdf49de0412ee963e7a5a4bd82f5ce5a4f70a9f3971e5f2a22908c5933106087b79ab24336068cf3934aabd36f5fd81b229412e3ba67c7c253afde613e55ba0bf7aa2e3cdcb07b5eb7381850ad37200d71efe9b1fc66a3a2b6250bf03b3dec2544ee0d554e7a6b5764efa19cab0d28eaff7d71212a3b212426bcb53cd70aff0035e6ce6f7c62ed125f783938435d30772c3693f88d630ce4ae8054394a722900f72c4d0d062f7da922bbc94166f6bf4236d69656eac46b5ae7e65d4e82439acfa0f2d4250d9b909a9695f41053959b3', false, '2027-01-02 08:54:51.453676+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 11, '\xc988aebcd9b0644b06c6b86089cdd3bad10989aeab25fbf89543e7ac64a88ddd', '\xe5c201ce1b1c157a54ee48fe30295a43a1a9bcfe5a05623e23c47a11ce62975a17f5ce0e5ce0ebf739bc5a5fa9f7b001fc8553cd8020df939464a48fbc1102eafcb830b4d87920394cd0c05699e24200d4ce3cda313aa87646256eab691ebfa9ab7f3924da6ac1ebf7403c6f575fab542f1c2ac8fcec6f12a79503984f847250fd271a2fc86d75ca4524f8a4fa683aa9b7bbe91977dae1599b1419135babbbcd952bf3515c43f18dbc3ae5081886b7e0029538158c2bb13379598cdf906207647077f64c37cb50481294a29fd6aed8d3961cb2a257c405c6911e41c369ffaa97cc2e41e4f7c98a279115548934ec3d9c495ebfc187ca6bb74f72618832941dffc94b7bfe3981ba3b0ddbc6e9ffed27e263123599f90630db286f2f34', false, '2027-01-02 08:54:51.453676+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 12, '\xd42fa96c5bba4f2ffc779f9824d155063ec4a0c2c851401de7b157285c462806', '\x0aa0b2e7369c9fdbafb131c60917462fe9165c914f1e0e24a3515c2d59835d0921991f4865f74431df9288e2081e98518ae11f5f59d345476484c207acc35baf770df1d872ab079e1453f18487bee3995a69110a24c4cb321409f72286c5b5d0488fe31769f1542465debd8d6124f3043c4c7fb59a1ade2f51638ab5939048b649c3f79a6286413660521bc283e29f2cd3044f63de6054846341ccd0e574084d33c532ac49f5ce81387d782fdc9da0927a3e447a8b75cc2d30135a24c47ed0082494d4f8098ae067a5c9b46080fea15bad306e05ac42af6376a5d2132ef46077b801561420cd2c87b221adab58780e8f69c49abd958caf072e5b1a1eb5bce3a4263083dd384fb0c5780d8e46796a52a02cdc249c93e79484f5f32787', false, '2027-01-02 08:54:51.49037+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 10, '\x9c89f198174d48e31eaef66f67a9c86f4016d8a327b7946e44276f450e6a26be', '\x2ebf36b717af7ab2d192deca14f2df2c862545b8597bd25f8e96de194a0243c84cff54efafba2e82ddf5ff10e270144e3f5a1064f670c40bd08f2e8d192c1fbb87404fd68548288500b51564a449a70b76ebb9f2233607277a1f1b08f51df3b789976ae37c9a3d9813afddc82064dadaae94684c3fc26f6061574f8ce0b3f31653fd113ca76a7526cf3d61f3b7917e0a4fecbc846ec3ffc449c8e5e4556be50c55aedc2970f522d3c1a3fc2a899c53d52f8d82f5c9b17ad6a3918b62d49944124dc04883250dbeace954bd075850322f66e1153427732ac770bfc9f0b43ba9651f9e1db7063d648a29f4f66af4a1c60a9c40d68365deb70fb36f6e70f64355090e0cee314327ff9e5e56f880986f56e9bc52b45f02f952d6de3e9034', false, '2027-01-02 08:54:51.921236+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 11, '\x505125cb4229d148e75ba63b9427f1c8ae346cc7016e221836ecd0f62d454f20', '\x1e32579c4d130892ebaaa5bea715356c54b932ac127040ab09407d6db9fd9f5ab8708df6e79a9cbf8aecbf1c4da36a9bd10870acb3bd709b0fefdd1df978226aa00b9da87c3b401ac4f72eb5fc817e8c17f53585f32fbf8def7c281b4cb7169f1164af192b6eb928bffef12fb9ee491661015a55ff8ee1546cb65fd446642a295b1de0de355f95baaf9df0f3d668ccf532d375f81bcbac5fa9d20d202a034bdfc1e2b61cf9e012f77eb13f8be2dba1e6f7755c26fde426fd7e2832802bbcdef6a3a6c12a950846f534a720b34a7cd8827869fe3bc822a6296daa5573f65997a1dc60cc2ce5d6a969323e0a6705c4e1e485c86a7a041c274cddd835c71aa9dcc50f54dda962c19db790bac39b5432a37899274a4c8a77ad54ef480d4a', false, '2027-01-02 08:54:51.921236+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 12, '\x2c02aec92bde4061c181574abfe89fabacdf2211f64ed6a8b9a5364fb79553ab', '\x83557e61070481a3b05e602e7a54fa01d7a8fd93e26e6b8ac155d0c3fb5d13967f4a754b2d8854ddf2d5f2627debf66ca84da6d9571b1b573068551a67800fd65c26b8a75cf5720c555f88b16f6d754c9118c2c277a183995572ce4694a76acb427369e30dea0e13c1ed4eaf951668ddc44f457207101251b96b0506979dd8e7f1b30a5280183d0e3fb981159f6ed96450201b61a8f3fec126d4f149bd82f9619b5498d19e2577b283baca76fea72d8c9cf8e0db142276e0420fda06db888efc9360c49fe12867725262188e005d88cf51a77d7e4ebc82c2004a70be6dfcc617b48270488c44b72d39f7ae1b05856dfff99d7bec3d937776d1f1dfba2df94001c1b701b4e050ade5ed0554fc217363f6b71ff128a286edbb607611ec', false, '2027-01-02 08:54:51.953458+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 19, '\xb1dbef8bbc979b117e0cb1439dbba289fe34c17a5c8802c018df781da6c0c14b', '\x198fa1a89f0e151fc8a0520808bb62432f90d9505516445d5e14718d99ca2135e9e8fb79e2eee9db938fa26176df534ed7fe196231c84739e3c1926e60b7656a24b098baa89c26fca141bad831d203c84e58fcf3a2446d5a6bcfc7e023ec7d699b10cd676f909e146c1d8fd95a0aaaf9c2a307f0b3f7775f52d7fd7e266d438e8f76403026ad7cbfef17d225f1553dff5bd7b1b57dcfa2e31b99fe3dbb4d2071a87cf87cfea9cbb3f4b0442742bc2c23cc4bcf158b064466a27e3d1a19a1dbf07b3e83e431415648dcc6478d000ebdac1eb051ab5a688c43fd65c732174ac8df13de4218fdaa089ad277043352359c9f61e40b4933f24622768c4f97df66901ed843c27bc3f2442c645b36fecc9725c93e8ad88ebe47b975220fd16f', false, '2027-01-02 08:54:52.739114+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 20, '\x65da423a03ed529c83c2e49481a2a4fbc0fc703d78049a0fba941f624889ef41', '\xc793153ceb3817246b1526207fe4a873c0b56fce878b3dd90fd8c32fcbf0598162e5ea0246c73f71847bc759dd91a884aa1ae2c9128e5ffda58948e40a613481004738a6378525f7388f4d908aaba9f6187d944e15568a805d6ced49d7da82b2320a2f7678c7d4862177f6c8da48688fe026a7942996f2190935887704af1e60815cb87974a93974b45b09c29d2b9ce10e6d12b029e75c287de7344fc3488f9da902396e8f90587aae9628cafcf24fa3c58b0239b1deec0f9b5465dadc92c49d6735aec9309b8d7fde4337b5ec38dbb45a5128e584744e6572431a23c9c7ba538f3366b7a1d0988d387d7461ef2ef7543eef11e8d5df8c8dd94bd900dcf218c1ee29b93f7e7e51e2bbde1586c47855b5869de032e819612a82ea046e', false, '2027-01-02 08:54:52.739114+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 21, '\x3581fc368ff02fecc52ce5ec6afdd7f3cb85be2ee176eb17370e1b5f688e3ce2', '\x346bc2adab7e63dfd44cdbfe0c5b9ae6cf2094c62a43b0defadde33e887a2e49ce50760a1952ef247d0663c7b8c6244c61260bd4cac863d3e00fa5479072234894316171f96680d2747196bbf8b37722a3b71cbc5caf01c7a7e8081ac75dec74465f056103e12e7a4c606776dd92debbb83a71c13a937a637803b09844e56835993d42c726143bda65ceb155c69769e9de1aac36e23d448bb6771e1a1e3fd04e2ef692e784044ff877f6277612c2f9b4450ed678a0c9c7e70b17b3365be691e020d04eb21236d0e717e16e215f643475279556afccc479f28f59366d7d44ba8f5c74c481ffd82f0bdbaa01d4257d5b0a51a3d46bfa8e86f08de5781ceb51aed166417d5ca54c24bfd38ea3b794b7658a73bc8baedea9336869769fe5', false, '2027-01-02 08:54:52.739114+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 22, '\xd10347341050d58528473d51aa8429bf947dd02ba722dd03a0cc256907b8b938', '\x3e24d8d7dbb778d8ed37a7ae3aef205df26e98f2d2240e80c03627ddcdb391424a374b8ee33fe094024a461d98b4e0b8fa49870c2c0fb59a942e3f659a955c44fbafed4b0c9307cbb6aafd2e9ae31ff0523f0e6f343b3b30598f07527bf3202862cc6c8463d600db5723c6b8f33de6a0bab6cb08c6fe48d9a9c3bf9a14a5465e7cdd6efee3e852f968580684eaace34cf737a6951eb1414bb07dd6573decf37a57b6a3609b546c993f47ba3485bb99595f002af907896df4283b315f2d1641cdafff606ce50f1ba9b1a6cbadec6dd45ba6a6dc8de0e0ff4ec2a494db61cd0f8c2e7ddfe02c16513581edf51559fedb5b219b16865fa017e58b8b383995ba21d3da4fabd3e16a55f63242684669183bb08381789f485c127e1af89aa7', false, '2027-01-02 08:54:52.739114+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 23, '\x4cb76d0ff64da8653f172cba20d8708fcf0009f56350ae769c9afd044ea175e4', '\x9aa0f9d102d39c26cc39f82c15e5e8fd2e84a213c1a369e1f48321837e4728ca40d680d4a0c9ee6297ff424268f105e71aca917a5a01d68b50b2394c26167de27bf83b285015d70854970500843746ceebf20c9c5f8ce5113c8c059d865f61e79bd18d158bbdefbe6048a88064f8314a31619e5b6236995f1c9ea85a00c1105554eada88d7bfac829330f96cd90aecedd2f603a4c22b6495a3626c05cfd54449dcb5f07c1a572cb06ed4b30c7a37fbb959a0c848521f70701697dd95977853b03497eef5de4c1be5c684a78b97aebe40b4aaba7ed73720777ab64e22157c9e9b44c736714b48f52d14881ac84f24e4c13e0783df227cb2c68c51a3115e57a8ee1611e585bc1962f9ec02340521d293ca87c23df8f105af828e2f4781', false, '2027-01-02 08:54:52.739114+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', 43, '\x154db7927008ef6af3045f2705639e857325007d97861398118adeead337c270', '\x4008c7c644207b7bb2a48952781d01ef82050189acc9c1fca507c1d3c4f05c6cbbc7d44466ee33e7781a02d62d407ef00bf1b0473764ffc82bd202d4f63c0fa35e032f0562f329a11b083c74336189287a5f6bd5100ee8d808af4876c4ba736b762c0d127511838b1f4c1af2d856752d8cfc1130101987fa77e7bfcd06e25b16813110313d9e4f332f9caa104be39238c122e72a34b61656c44fb97741179432473d45ee85fa733875263700f3ed0be4fdf18424117bd552507a4f74031ca786342b65e3c8f25ef9b94847371170abc1958833208ccc0af159056ce8af3fc046bd92eb1b77afde409c4923fe5831084472f376e4e63339738d6256dee0b7b873372a36dfe3bf90917ee2d23d92e0401c4da29732bd2adbc3fde87331', false, '2027-01-02 08:54:56.518424+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 24, '\xeace7f452c468652ab0ef81e41894f15664b6bb2709f70c3677aa90742504eec', '\xb211bf6390958a7f4d6d1d9a6d0ed4fe1f7443311d6e668335e6a49a431fdc5ac7aa05099d730339dc158d43f1a84e805be8346cd4da8ccc4cdbda0373bdb7b4cd2d5efb25d64d82fb6d72936c8d7d2a47825e09598a07a3385088672ef6d5e5297a25b31da54c726fff8a87534efe375aeef158d4c40356c764275abf00b3d39d740f44590d37faa5564a258eae1662a22d5583c2054a06e8207d3bbfb0e38688f32931d09fd22667aec6d6552ed02e1056ebe41e6a3bbc566b87e82bee6302dcbd396140fec58ddf0c0e223bd6c9a70350b39984fdae7add1f4b2feeadf2a3b26e3a276b25c5983d544fea92d30e60d1cf8e09dd5ad3d1fda78c54524d14706c40d9c178e0fd5efe59c6872cf29ecbedc2e3b1d11f639c5c4b4f4f', false, '2027-01-02 08:54:52.739114+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 25, '\x33117a1b15c749791e6341c1ab20d5bd25b16ce8499c5db70d5f7a4b6cc8a578', '\x9b5448b94e2fa179e0b1b2c77d515a65cd7cccbaf2564108c9cb026069e50eb7aac1ae43c3282e9dd4ea08277a2157c8c607d91660b2dd0dcea344d97f396b7df1265b9f4db12db6fde7e750a59759e2e949b9dd86efedb839fca5a5f6f456c1419cb1b6e1fe386052e2e634b2f89ffd5b5c864f52e8a3289ffd6cfe1d010f48a693dc2326a59791d8b1a7d8df80549a8f16facb6dcd61ac3b0306a4974b648a95acc61fc662f5916db899628242aed4408f67b2dc2867645518c8adbd1ea168502c3f58d048fc6bd1aca92af7f510ca66fb0ba2e735ee8370d025c041cf55f66b9585c88ca272206208018f939d7ae9e7e96e170b28c97cc5f1b6c5bed5532eb89bb6c1f888931d06f1ed12a191d38e8e7a9fe2eeb6c4dd22f16d46', false, '2027-01-02 08:54:52.739114+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 26, '\x69d6afcfc4b0ac4361e8dd49e91ffd0a4e3c6077fa7f375d15d83972cf4892d2', '\x777cebff82f0fa48c93107ff976dee731be36d9c093c2168e63935eab36256289c08b109a4b24232f9ccdbb5c11485004dbc272bd472893ce0b82529b17f6f6ea6641f07200545225fdc1d536e66d3dbf50621d3861b8030bc1ffe416a78f39c0c4e2c508605315edb29a613791985f8f9857d2f347a6dcf740d9ed2b3bcb719286e95b06302711728c42a71ed2f717424b2b3e49ef674b41a2a8a14e65761b76c64e14dd7bd9a64da1fc98e4ec1e5fbdc2437bd0202f4c1d939d80752fe6601b15fd10cabf1a334ad823321370aec486487908bb0a094547ea824b2f3f3b84dda96d6c6589fc05ff452b9dc59ce01f1b1287985dbd89eda3f34be8837778324c03859901d6b85c9d77752c5cbc25660de35241676c5e97e2664255a', false, '2027-01-02 08:54:53.093778+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 27, '\x34732d9e00a00c7927098b53a303a5d43ae0c175aa03988e88b8615a4a28d9e0', '\xaed5b9fbb370fe1b2ef2f71ff9a75580ec5dbe4a758f9ad8da4e342f752bc603216f49ad1dfeffbd1006d4d30fb269d7f378381a4b2688b0c2c51e6bfee60ae98d692634a8d3de38abbad41ecbe0d10c1c933f94254b13912a477cf64138f3e267de296b0e43089c24d53a63a24869f8ceb1ff516c98f3b4dd352a7601c0c4786314a24575b1104d4a2ff5b93bcf3efd9e67a9e802570f2ccd3ce0a2cbed5e6cbe17c14fd7b7e177a8a1acad69a8f1e11c6f872b0a1145fe18093f27ad15ce14aaf6aa150ff0c814e8a2e9c492a56cd1253f450e92065f3852553cd7b2b171d774710975efdc4fcee0439f4e09883f7ed31ea5953c4d91c16c22911ef69bc59403b391df28180aeda6435ed714d2dc5dc862ef62abde80891cc1b614', false, '2027-01-02 08:54:53.105322+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 29, '\xac2e8a20fa71acc4bfe1324f7374d071acd984ddbb72a6a53ca2523934a24ca5', '\x77625ddca739d69d820cb4b263c103f45d6a1a07d105bdd13bbdc2e42526ec7670a6c0fed45013cdf0e6baad1a25736bd22bb32257f17c37b98fdb55f1f75b280308332b3d915a8c35297e64bfe847abc585470849511353da1938a1ac7f2178cb6e9a9ee82b99bbb1db36d8b51264020d18a52b4347bfa27f2bf1b7ada28275269623afeba6a5165ce6ef78da584b4f2c90fdeb0a3a7cebb9991686455760ca1c73f310475a86da7ab0ef5363d15813104ab600963df2adb7b097edaf5230188cf3556906a2ac62c553238cb210f0900ae52c264481e7d0449870e548d05dfd8d5db832ff1c5f9f81a2fd9f838c1a21de82a711bab8950e8282278a75d408653d8821b4f5cd85edfd2fe1bad51c2b6b4d9c4c9bec2bd6fd265e80c7', false, '2027-01-02 08:54:53.105322+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 28, '\xdcad7b042e355fa592d497de2341b9d51d9472991eaeda67222ae8b33168d4c7', '\x9902e0ca1510c19e1dcb896d03812d1bd193a8ac9501af32cdba685b864e45fab6deac592e3cd664186024ae7db0e1e2f69392fec886b66d4bc6598a384ce03e9276b2396323f8bc9abee1569ef6d69983d4f315c8c29bf65f0b14d01674e236b65a38a0a6ff89f42365cf0cc7c73c946e966bc40209f9d108f106a5d74647163a17d06b912be68513841a26a4a1415475d200cd25d298a7f851df298fa61900f593ad09c680514faa0e7f9fc025ae8a0765805c63f708d4870e07b7a863371362b779e831af26b5e475ae961ff0144eb97cf212cd0f3bba3601577af9d0c9e83b872495de1b4c43a3ce055c7fb6124c9aa926e4ef4afc154655458536a36083437f4cd5e4175046f0160d85b65e88657a6dba40d97a75398ec5b564', false, '2027-01-02 08:54:53.105322+00', '2027-01-02 08:54:53.145777+00', 'SITE_REMOVED', 'unlicensed', 0, NULL, NULL);
INSERT INTO public.bids VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 31, '\xf5012596dca2e85d0620fdc942ad8947426b6196303418aa7be324c035336614', '\x9ae38111b1b50fdade76fc0a7e9d8eec07d81ae8fdbc52dd35b5f25810919ab62817fe77cef5830d1ce13e26ed33d7de41201fdcdaf404208abac3a47919ebfb0ab1ba72bcb4d8db1fd1f9f30698949dbae50f05c573151c4a6b130863e6259194d1b5d4a1f5cd300cfb957d6481a718abf322c812271d5a831f475e8a3547f484c5511b3132aa4be572a5bd061e00e51e3e20e935cdf08dfc89f712cbbfcafeb3fcf668575799e5c24a51088e14b11b211ecec5fb3b12162b8594bf4366607434b466523515a7bc78da375c121792af991e873231158042abcb9902dbcae3b029210a427a2bf23bedea921e07440f2ee17769bf1ceb0cb19cfe69809537e64d825e1b0122d4085469eb09b7de989d1d78d08954f2e143a713f6ea5a', false, '2027-01-02 08:54:54.018256+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 32, '\x69d3a15b4600160b4f50b990c8df77a4d03ba488787103529c2ce9dd10a5369f', '\xfd29013e3ae23d1fe6bc5222f77329cd2b97bf828c07fda752f013dd80a07fdf1c3e332ede694250b9eee1fadabd8d3006caf5cf1500af143d4b63c5494c8ddd26174a4e1ad248b48aaac400ae505fe9fd34219ea83aab2a1e6639014c5557f09b23e3fa58caf2d64085068919ef3f685b45da4060795b76df27946788aa18208c3f1903c90f80917615f311541f30bf0b03b3569495ff77e7d108a017c6264028978a04ca23caf06749084e8f0c39ea07e121d71d6f33262ea2fcf128215a73e03e819b572c431316f4fffb5454d58485623b096c594fb5a08e919b570ea4e8af021ac1b536cf22c21836d6e51ad0a978d05f25ebe1a120130fc7aeae3f4c1531f54825b87b89bb8c69619710e9df36d728a3b24682f32f2e4eea71', false, '2027-01-02 08:54:54.018256+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 33, '\xe75dbfe13a7f763aa7a150c044d2a3f392dfb20a7bee5946b37c0f3facd4f6fb', '\xc474456cb0f3e1c69c61b39e841d2b1e7ab1190ad5f8897580630641c4bd87d25027ad56ede831ef1ac78bbd0a04291c01ba578e4824f0f47322b95dadf31c075dd38593b67e43f2c2c393c37961ac815e72beb55e82a2fe945eb0ca15158d7b110627bb20fa35279d2fa3d9e11560b408fe04b4910cdc0b891f9a191e069ffc8f1836a1275c0d53b35028640fcdb27e3d5967299a9b877e0d3b4db4cb94504658db92ea483bcabcc209501427756dea769d3128c8ee299a876749460de8a4f8fadb698f72cda5e78e122617a3fbcd5304b6baf74ba75851d4a87f3055b965a8e09fbf7eca0b9cf15506c6aa307c324be971219117e6dffefebb70fdeb0300326024f317448967b7ec5480a636d1046662f9055f5efd746564561c37', false, '2027-01-02 08:54:54.018256+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 43, '\xcc95921551ce7e35c2a2fbd4d62d1ff3673bd6985deac07e3efd08b703acddb6', '\x5ce52a325291651c5ea81207c89b8379a58c8b8e0ba15e8726ca072cfeffe3b3a35194fedacd9e7858ffa68d63910478004cba8b5fca74649af69998b7224fbf681e134030fefe17b82fe7eda0e1ad096f22b04f5c4ef75c030abdc912c7517ab4a74b6b0c5c47b4671d7d6cbd7608a6bc11d45043f3af84a86af933613ad8e79a738e27053e08ed853e427ec255fbfc75f52291f34bad7408e1caae31fe2ac71e8d785c74c74135374292b0d5f0bfd8c04fe63d0a642c70ed6e55d3b4d145b8c22478cb6b04fef7612b97cbe0e67acdad6a317a5dc90b92f7b33240e4423514930afb381354c80dcb40a4b76fe885c07b1a2b8e5a747decaf07cc8fb0d4db7ecc7c9a900948783d91b61956d9b6e4982cf3f2eade0541b0fcd7eaa2', false, '2027-01-02 08:54:55.920038+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 44, '\xf9fca81dea564292d04ad3cc53c1a4c45776daeacca1815ca53b300bf3508d48', '\x758655fe865fb1d25db401f9bb7f6e0f60cc8cc0155cde4d156310dc8305b3b301d1f795bde634a42d95f7909329733339aa05cbead3fce2e4cf4081a074550a92645239ec876a86c4df3b79a0a3cc6e31c86b72bb647de2dfb454adeb528e06c4a450903aef9e7dbf716b0846fdd77765941fdfd2f37c71878a6057ff5ca5ceb149fd4d513de3449d4f4bef81d46be0bcf44710f7a3b1fce35ddca57f92763dafe9abcadc66ff84486fa050efb844b7f9e3ed4b8895bda1ee43f7460d6d67e2b3f247d7b92df1785b617498af129fcb8f1a0baba6e7ec5ba78539220f6924222652fce3e1c8ab6c4d6c1afcdde03cc805eb8d080bf701ec0e07cea1115937cfacb228fadefd74a46a81ba0568a6cae4bd50c083eeb19712a690d8f6', false, '2027-01-02 08:54:55.920038+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', 42, '\x41f8afa92acfda2e8b02a95978dd0669b02dc99e76d188e232372bf01afd88a9', '\xc2fb88f5e235fca524e21c392fde3cb515516fe39dff53e32b4f4444977a47e19d7611fbeaf4af4461820f062b0f7e5d735a8485fbee297d9931bdb02f8ea20e18dcacba7358dcbe776e53c08a369dbe839de2d01da7d69853bc89f7cf0928f78c0fc8d023ff12f92a281e129169d88a33f4024162bdb805b2a4e3528c95128d386a7a7f54674c0cc513cb7bc9ec3a0658d59fd56e37ff49cdf8dd0b514fcfc9fdb03101d57d7e0ccebc408c02443a15d5890b868dab5bb539214ab32ded914255120a1e2e95da057c88b6702865f7207f253528d2b0c2a501f3fcf714b8f45bc503c35637909eeeda3b854b8b7be06a753809b8d90ed4a3c64c9f917f45109f8c6112b69b9f8e23ca94ba5a3c0f3459b9bd1e140ea2b602945a1a19', true, '2027-01-02 08:54:56.446819+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 48, '\x59687f40f50d599bc1c64aa7ee24bc767f707c9d375c14ef07b36a786e04f866', '\x057e591e391bd025fff2a3a32be359abe5e8737598e68642cc6a235e125b800ac9e65791e1fca0e60b5418d0dcb48d118b884a8f3a41b93e0fedc8ad0cf5c72cebea379af5a78aa0a25c3a12d35887abd665e4902a88a921764e1b2bc753e62ddb3ab3d4056b0ac961950b644450e69a3c54cc89f8bcc93934b0f3f302b7fb884e3a503bd7ac32efd2d078f1f7199205c53eea9d68f89cc0f88d44f01cfdbff2ba9c93368c87e1036a32ee86d26cc5d074a04f01142255e77ad7cbae3b578108ad8e8342aac78f312ddc2d843976654e53cf288394b83f17c665fae84ad68feeb2a01e45028afaad8649a74f7ac0fc7bd71535eec538b25f3eef2c4c8ac04a601c03e06ee2c3945bd88a78019565b63d68d3cc95207ad86f53d56aeb', false, '2027-01-02 08:54:56.754352+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 59, '\x7d7531a55873cc135bda6bb6eb5d5006cc31dfecd932754ded87d330037d7d23', '\x7646a7d0be4780614d1742a04be3328fc0d2f5cee86475d423cb425dd4c101ceaa58533835ec7bd1c34e10033526ae25bedc9d839f63109a77f341648595c120cb3cf9edbcd09f9a896923cc99bcee140f9a60e3ff5270e2f0fd5e968ef5d835a2feca2c0ff8268350af8665ad251efd50f11af9f72f53f06a69c8da8c6e187572e82c8a7aef484fc89151ba67cd7c8aaec1afebfb9ce92614b3f297b65c21dd961b474e9ab5a9dec5dfc0c1a32bced120361a3c3ccfb2c3342c5a7dedc2d1b2e4c3a6503128ce080176067903d8daffa78cb9e3dfa1dff6228c99727698d7a35f1116bd033b0b30cb372af618b66ab53488c546bb4cd7bcab6f297cfeeba0b4f391b37aa6600522112d668c966b0d825296c605652fc91eb8c1bad1', false, '2027-01-02 08:54:58.948186+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 60, '\x23e4e3ed167545a1e8e151f5fbd4b0ae3920ca7931e84f4bc4d4b76da41ce0d0', '\x5f2f38ad78dce8180da6f3c8c455d0cb5ca6660b5a57fc1af2e5354946d0401729f2f0c12ae4cac61b0ee787f88e7d25297f6802b1297d7166c93b2e3d6597037be8c613ce291f9a090d201c8d4238a4f491ca795088e3362085dcd4cb295a4ae9a36db55a2e305329d57cf433b69641103ecec43d4e1406aaff50a88525cc32a31fa41a54193ff902c091eae945eedbcbf0f4c843571fbf0598149779f567733dfb26b6f177bf4eb9441120d0fa70e4a399543a1d4b45e5fecb38a0044a8c13a7488cefe83ecb4422b280be5e3a6d615b9d64068abb688074e9e1b7e90f1ce245fad2df4138a9809914b4615531cdec46e5dfcf0b018b617ce175a3361c8170becad1a853330cf43fcda5062b892bd6bda3931f9176849114fa9806', false, '2027-01-02 08:54:58.948186+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 61, '\x3a3cca8b919c8c921d1e51f21aa675ce2b085052d0339b60a3c0200e1d3108d3', '\xb4577da4c3e8bcbda648069c0be4c5de93a2f0e2ee0290a036f22271c710b5eab469c888e76d5f92709c2b283e07144bab94d59ec5bf557942d153a81dc2cf60de95bcb83a9a80c8dc646b680c779df7e3601cb37bdbbac4643219d26d9ad3f279175aa24f3f91efc095edfbaa4f631759b82d3aeb63c4d81eabe441ff7210f070111f8224329031db6fad550842d77024b28062bd728784f00c0b77306270077f7474e615d6ac40f1c19ce70fd5d82db0e4f21fced0f5cd157fc1fd13a6dd3019dd1959a62c079c7d990030c119371a58a93ee610a063a9dc6476387dbfc4754a6478ebca6c1c131873a9f6346dcd6e5e2fc338e35376fefc00bd9eb821e47aed1909cc77afd3aa8ac7c910f8e05415ba06d31a463a5666e6189bf7', false, '2027-01-02 08:54:58.982764+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 62, '\x88d46630dedeee604b811d3dc26d2156a32770821153406eb1f462f41c9e67c3', '\x092a6cee174b7f4d4e8fe42223e2af2e5c9eb23d78dc6a53ea8073f70406a2834db110bbe29da6ba8c84167f3c2151bf68c016a3547c746c59a2e00245ed26c3d5729ae39def108d5fad451d713c3d5a62d50c51ab1fda0eef21eb392bf8c96e918c7d0bde8491e39c3239bc83acb89d105f232c74fe755357f1405ad05a23244cb7d99d7ff71149aac963ac647ae2c5a7d9acbe49338cc84e0c6e249447ade61f0ad593675deb7cf4ff1e29b4ca764c7ec1e480aff02e2e1ef88019655b9a6d1c33c1d973d9cf97f1366e51dd54963d6fab401a443637a64869ac8ca1d73b24188a791f5c06fb438dc6eb7c55ab30575e9a2b52236ebde45fd4b51b1fc58f5af40eb2dfd709e707e3fd2453c106ffb0e78777d1fb85b50b1935ee5d', false, '2027-01-02 08:54:58.982764+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 49, '\xe3d7c2a60e137d5cb5442e04b41fade1baa343c4d0bdb78e6a63a1d345acdea1', '\x365ab0cd3a49a435119d257e30c388e7add59f66ae3714c5c7d9cc29ad068131a7d74a8596da331a51017e42efc9a391ff4134192aa253b2d791808815d9e2a9b64977b8b74c59f7479a976f9da72f687c88260261b8e10aa83a7e7aedb248d7954f4435a05ade68b80b71fd359646cfb97b4304775aa1297cf6ce7861ec881c52f32a82bfec5f6ecec925cc0853fb59fb87c31b32238d761d8330e893459ad58f4506eb4a4541f6fa37b5439083d79c77080cbba840b1ac2df2b9a3ad682db57ce90354ffe8d896373e25bc482c184cff2a7e9632acc9871eb8dab004e3c8084e7d128435aad1101630ef8102907e6017caf808a015b33b0f757625e5ab111c3a9615981e28c772b9f7534352f4a4df8566a454899136b778483259', false, '2027-01-02 08:54:57.637676+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 50, '\x1dbf19c524e40f24e7d8227cd1762bb0712032b69079f6e27307e56239e814de', '\xe67991601b0f4841eff281ded27600e797bc12268b126468cf83ba6d7a84ea0a412a24bf041c5d0b567821d1df17f61498723c6719ed82aa5ffc2b3543436f53785ef31c1b01155878781a1a08fce3137566cff97176f397af1c0b21300c6c9c9377b54060e94f7c09f0ebd1b076cd2f448f9e3b58f0b0438913915981ec3b1c5529dda4e1e73ed77935626f3943d503ad25816bba79d9fa3198da988ba6bcb11a9455143617a8b292cc3a325ef98a067877c7a4dac10bc33b7143c573f626eff8dd1cb9abbba2f100b7445acf1b9b21a243a9617aa264f6e8b97d5fb281b51eefa12292651b49953f170ac67537620ed34384614ba6056d293c0eb58b56942f83a9cd11160ef7a462a44e0b978e3604d04137d3aee100fbfbfe95f0', false, '2027-01-02 08:54:57.637676+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 63, '\x87bf930a95bc0935404c9436c9670179e4016013940d5e2f6fca5bc1ecc8998d', '\xf01470de8ff314d6a89385ff95b2f62097fe4ac6967f44c9321217bcaea38be5ba41be6bbe0259b3d18b8bacc67299dd514164ae3f38b0c4ed43668280a6c51cdb6fdec8ff55dd3ddb48154bbcf04095dd78ef7da694f76ee95adb70f35eb6724b40c35810558b2963a2023e966dc3fe27372c46e0d216907c71395db783d55550b515addf6fbccedfb9647cc82f934cadce7561b3847951371a52fd2562e7a154269e505d4b4911c0c23d437bb4b469ff340cfd1ea3c2dda7d02e932d67ddf60249faca27783f7e00bcde6fb60f804c2f24cf43715fb70cc10390707954e7c9fff67a8968b5f6d5ce49e37fe94943ac052e48463dab7cd29f6aa619f1125e67c6d1ff6fb439c7c58de77808f23cba01fbd67afaf64880cc741d3ae3', false, '2027-01-02 08:54:58.966058+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 51, '\xaed444e53a1b4e854f25e4a6503ab086643fdf60445e0f794760a70dbde4e418', '\x8f88607443c05432661876be1553b40bb3d3b5dd4e73a11685cb9c3853daa72cfbb23759de5fff64d45c9336d0062beffe957c6f7ba64424259f0bf287b0a2644ad67c9fc610aae258ec04a31ac4b0dd4bfbfc40faa4aa4221bbcdbce065e21d1f11f61ce555a75568dd66ed1b8b1bbae0d69db15cafb9b3c5bbf8837fd4eb7c9b35c6670b0ce51807caf682d01cd6ac4e9937703137274c43b7a458e12b54dcf421ea16373fe093e64e1c23c72a58b02ece558c10226cb184511749a3be23d2a9aba5bb8cf2973e2bc1bfae3ab1634098207bd9b4d36850e4cce8b5d4f35d8c8bb31440954171a3f0d27bd06d6fe3e63a8e30a07635f6ce0363b19f314d6d8f7d3d14248b2ffa560d5c696967194af02b1107521eba93d9f3b8f57e', false, '2027-01-02 08:54:57.652523+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 52, '\x393cc666bbdb09bf7762f0eb72898547123a53626dffdbf9cd9c85c7f7571543', '\x120e44394ab8ed2811d31f699b15525374a655b67a74afb96bbf2b1b1a333fe075992580d6364df49a66af74924a67db5fd5761e2157a44a79af0d8295b32892a33539c8c42a4866d1f85e978cdccaba0d159b9a753064666361ac6a0a63203db56f793220754d56f394a50e748cccba93d0fd2a818a48d1953f2c5feefe7bc672ff1c8b90f53d638f5ea55a730198058a08c75a4c5307d9f5dc4e2f91dcb34ebb8dd927d4f9b3b7d9923d5bc2a6b14704bdf50b1788a48a6737a0a2118f0e7948c154be3abbb219fbca0e8b0ee8924a6c89bf60482706ea4ccd2ecbffe00441880bf1e7af72a82ff16fd212227b306c1231c9244105ceb9c7b476eda4f73a2e7a8b2d0d7ae17ce6dd2b7950bc1f323d176f4a349e6887278da8af10', false, '2027-01-02 08:54:57.652523+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (1, '5828e98c-acd9-4f09-8dfd-48ad6b589227', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'CHF', '\x324cd0953cd890796289d0fdf1ec884da230980d064472e8144f7286c5d39db8dec60469db5bfb698f501a15f4b7bae45ed56c0a032b0da3ca0dab94ccc4fd6b3c6a8e825809b144628e9f2e1a5a0b16d09169e5923d75f6fcff926484628ca77c008d3cdd90687fbefff654483c7233efa466f2c5360440c19393be60b0fa7972954aadd4615372a938db6a0dc4b5fc06f58edfb879c0ff9db882fe73a96e2b2bbf303a1c31dfd0f41d16dc3aae93602d46b76ae93caa5fd1c22fa82cb81ddf75fa362f2aec477d7e55d5a67d7ccf6413ad18b71aa69aa2ad88b14ab0afbe3715e3ae4d2f604adc881711c2abbf54235817f11377789660b2af7724effa0e98d6a4deba20eea59c51b40f123cf1f827d7e365ea802e4d12548069bb', false, '2027-01-02 08:54:48.829428+00', '2227-01-02 08:54:48.829428+00', '2127-01-02 08:54:48.829428+00');
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (2, '32925a09-aa5c-45de-aba1-b9949b409364', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'XXX', '\xffbe971517daa9eec94919b2415328ce27978b8ef32b1f5541d5ce83b461e4f86ecfe09a2ea9dc79e142b79ee696261ab251d9421b43de2b9f45673dccc7d6a7311602e78e384e7725fbd071bb704e1a676ed7209d0c9e0b0b47ece1b282b38855550a06849ac66622aef97b9dc05fa4afc114569604fd61b02358eae64149e9531b3760380654e2ae654d4c34e1918a4cd7c99e7227cb1aa68866ff6a808d5ff93850d423e52f6e619b38e1728ae46421d443ad5e0f606d5a11f321a88d2f51996ad46f2a1611977997f843663df6e6db39dd2916fc55a75a249e1c9aae0416cdf1d82d9ca8504f802eb833d6ff0bbbf4707fedb606e762e84e0dbf4dc0982f8ed0ac3a3a886a820f11ea827848b53bdb950c842639a54e42f3297e', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (3, '32925a09-aa5c-45de-aba1-b9949b409364', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'XXX', '\x3cc65bb0651febb32e6c6712866d6113d99834d14d41cf9d5ebf1bae02445ac1e6cc6d5ddb0d26a78e7b11b8de2efe6f0dd70bfc2642c6109f61c6fbc72d64ff250ce2616bfb0822a7c41c04ac4ce7daf34c70124b25af5bdb95ffe49ad890379d1c60baff8da4458810590e303f2c2b401d943b50b0372bb5fc9ec6f214ef014c3bcbec047ec49c01dc0cc82280cece47b4a3f1114676920e3cac3015f3e674f4284e5373a77e24c0aa4793ed4e5f9de4c7bbb9d3fbfe98eb6ccd02e8c1261438b11c4c550dc1d46513d9d2ebd4b01c707ff96acb2fd465d2063f8ba8d47c110fc8300b99effda1691a36b0b6bf6a15917f7dedabce52d18251e6c7a7b527b4e8d84cbb2ba33fa1c5c1fed241fff06a871ee72996b66d00b7eff2d0', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (4, '2118ee92-812a-4299-ae1c-29899a435f3f', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'XXX', '\x5f24abb683c98af9c2fa2c69dfa2255e799263d2d7a6bac3777e3b8ce7475ed7d5de7278601a861deb360a9eef559aa9a843e38eb9294dd8a36451ddcfe9bd78c65ab8e684041ab3cfdddbbf8096deae679aad5cd74cb3e931e3b3b5734beb22a07388ab556a852f1637943ea8119547263e89a41ae6a51f23abf77e06d9fc4af8b286e72cb436e6acae38d9ce339c5c979ed6177e5daa3de1cf71877558b8b5838829c3ed97b5c66ffa7ebbb66c1be6f5a2bf96e43234833e6acb2fbf5e780e45d539c6ccc98068b9650b28971d9b5af297871cc2c41dcc010efa44ad64e50d07802d15a5d7972bc9c8574007719380485b5c9e0301f1d5547d43384263745d6ded3bd2241832a3df339fc3aa8b3e5f49e624e3ce1097a691b72b1e', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (6, 'af9e2e84-7302-44bd-be37-4768b25b502e', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'EUR', '\x22c0711cb30d57881982b8d83b3ea73d29064e38e916c8b455307fe929c62fbcfdca1c2a4fc2bd4fcda4910336df9a9e8de5b41f979d501a5ba7e30f65ab67c7ebd7ab8ace1f557addca9b8d0b11f2dab0c7392fbe55eb1fe2663f896de3fc24b2342551b21c394ef43d3588c89f965f8b8ef062f4276125a76fe66b93d5e0e04570bf754a557f36be31de89c4aa682cf890dafcc5f40b604408f8fde332504be0682e0161fecd79ebb73b4493bd2d1e27972e79c44cb4d27d87c7a9193eefbd462e91052cc538dd5f9afc7ddc9d99a4aaac958f6d4c1f7732fc8fe793c471f23293e55532cc1f046775b94bf991e83bc8d7cba0f1680e9d73dc5eebcdc89e7f9a7da6df60eee4812796baced0bc794a59d47ec03e30d035ab8c3de4', true, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (7, 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'XXX', '\x431bcea627565cc7cc5c68baee65aec0fb8ccdabac7172ed15230e67945336c9cd8f33ef6914669c0b3e032685775fb36add5b0c0d18fecfc8f8805ceff26de2cba70d4cf9659b6468eb7547078b0c94e27ff56a9f4dff1cb0f63c38a3a33a04db801d5cb96173eabc86816e410670771e30451d494d337b728f79f490bfec093d28d5e39db4a8ae31d83b9efffc51815352d72a57d1299f2ffc4eef81c2004215671f1f0d23c0f41c655c000998123d1aa4220a7623265894c92e3a1c5b4c2dc9c1211f46ea40360cb4ae7ee18aa6388f2c74efe76a9afb8fa2fb32c56693ffacd138d3fffdc1af428699e0ee7134a0c75dafb0a58a88698c13b15be61e9b043bd56f304e85b68cbf25e785b64e8197be0369dec1fd3d7a98ee52ae', true, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (8, '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'EUR', '\x0fd3659f02515da43f5764e04a45c69d842fe109adade2c474d3cb7261d4da467552d288ddd1ac9869fb7bd2d2f577f477473f264e6c0343a61ea2ca4d33f958f2d8d3b8d0ed440c458f2fa31437aaa8939ff0b70299f99f74f26e2dfc04a5ac0a08eb5fff296730adda4de6c3a1839a0e4bfeb327038a8c8301d2c448355a2d099fe24b459deacc455676e14c65a43158aefd6cf4ed4b438c9062ff675c123faea9f1335cd1f71522a4740038fa2bf37c9fb333d7a82c780ba2987d982e056c01a7fd8908c832bcf370815bcd89f2f77de65673871caa14e4c2e035c445eae161992e07ae0a873e052c31140c386e514ba3c88ba39a172a1baca1227eccd0b0915cfa53ad9647c66682dbc9f51591192bc0443f6629cdc8357c4068', true, '2027-01-02 08:54:56.053078+00', '2227-01-02 08:54:56.053078+00', '2127-01-02 08:54:56.053078+00');
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (5, 'af9e2e84-7302-44bd-be37-4768b25b502e', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'EUR', '\xbf3de028eecd38a76e1c7e0f42c69dd38b14065383dbe5a11ece3b05fbc29f2b4a1ed8f109111d05e7c26d34f471c580f4db5c2c23f771debf2428af2750a86eaba27b20047b31bd7d433bf662ce54869bcb419b70552854fe8be0cc35626330d9a750583a71c542f416e3c644defc57aa8bad974d60b711b95833fe2e300aa22bcbddd6b2224076479d02703c985bbfe2bc0bd35eb1837158374ed69797ef2b8b475e01de2eff4b94dc027a92bc7277e270c2cd37aa2f2255598859d9b2dbebf38993678bdcbad7c089e308195fc10934fb293fb26b3ec5aece827a3c52c420a5d934c6f2158305f8fb00147eb429194594df0708c87274b005ed1dd5a3741dc46aab3b3e6a99d80b2cb01061b13879816e977ba7925bc4d866c220', true, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (9, '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'EUR', '\xec062a9de5398a1454a44a22f3a9a21f1db3d40ea1e7c63c5e147b175e28c98c42ead3b6cbef54ec6b807db03fe0dc68b042ea4aa4ca8f623fcac053c9d2fa33aeafd727222f2296ae21b3c824839fa53a4699ef3a0ee6d0fd2e8c079f16a58e5f2b24c18fee3d7607be36510c21dbf2bd26b739269352b1d6f3d5ef7f455e4b98b296520155ef8f4cdb9aa6b765e36e28b70dc784243e3206edc0828fe1a8787bf428fb0d5fcfc527daaa265c63674bd63cb898dfcaf86829840a97385b557b565f439a016d3866f96ae480956f390aa10eb411238a0431842bc67ec3c189440fd92e645219cd1184870b6d0003a9c631149b4dc4557af742ee230d884eefd55ad69a99f94574def8cf438a7a03906cac9954e48699090f9c5d1c25', false, '2027-01-02 08:54:56.22996+00', '2227-01-02 08:54:56.053078+00', '2127-01-02 08:54:56.141519+00');
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (10, '90df7599-2c8c-4d57-b008-5321ef28512b', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'EUR', '\x22f1675df22cea92d1ea6fa4fc07717910fc08148762c4b56cd43d166aecc78320c0082f86a86ff8012af1d41b794733e04e1bbef88c717dc6c84821c73fbacf358119d18443f78614187ce7a308b36a703cbca6bb56e26b912695d592249e03bdb3f45565c21686ef944b1469f89201fc65dce4d613aac4a6dd743c952c6a212efd9713f877a5235fb67ac07a589b92bb0772537a09940f5dd9519d1bc5ab0d5b3b62a1da49e08ae0c30c8fd8bb2754c70dd031b09cfda72ff9b0a58a66c0dfc9109521d2553e687ead4f577f4e0402911035ea0e665a802aa07e4fc3054c4faabbb98f9284385125cee6be8785f36435f71ea535b6b403c27268f271a468ae0deff3e3f2fc91e23f3377aa2d06a04a562907d94c4168669a78ec94', false, '2027-01-02 08:54:56.86148+00', '2027-01-02 08:54:56.96148+00', NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (11, 'a8c10f38-68d7-4270-8002-d576c8fed533', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'XXX', '\x86f1d9d2c9aeb560cd872fe6f409c6809ae805f60410cfedd43b64344b30dcbe86b826cd51a87f512734d924ea7e1e28e36094fb7c78369fd4c5966d22e930617801fff44db7e0747d618766c1fe69957b589d5a8ca4cfbf1dcb715e6bef84c4e1c6aa030b07b584daeff2220226c63d1f8b951269d3cd8b22bd6a8fbf701a4f77b02e29667270af2f68cc94f3174919d1c7f12a1ff6803255f38147aa70c020d04fe29eaf690d4b9ff3ed0908e8888bd629a1ffbae112e2c51c676e242ef343bf21b5af21763607844670d290c97c9bc89c30b94e260c6962e02aaf85c4a76d5dee616adf1b904966b607c05affdb8650ecf067cd86d3fcfe433de3c58be104574f48b2b8437c79302497745ef92c74f19b271ecfc4036d546a7452', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (12, 'a8c10f38-68d7-4270-8002-d576c8fed533', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'XXX', '\xdd44232c55660450c65ce92ef9f5706006ede97c1e412532615c4c00fd24f27ab7b48c48e40e9bb338bc65b1da9294b2d69f805aacbbc045e26b11a1c8f16b8f616a41e6143b06a6d3ac7c039bff8a527a36b0c8fe2b36c37a3ea5d75f98d7f9d084f2004349f4b3d0e0e4ec4a5ca94d14d9386b5af3a4b31f32da00b15c0dbefd4491f9bad663aea2b0b59965da04f002423aac847014ea242a3b696e80f3d0ac054241e10722ef2f2d03502aacc5eb5a1f76566ba107df70d098eaffa11f13b7627d627d10fa07c0b73aac184d1c39079be2bc2ecfac6257f107ee04c3d3fdb8f91b625213bb537d03ff2b6ad102fab20a257f4fec6ae4570a306f4eeb4594d8b624dff03c6a832c781f724361708d86049a77d225b962b80483d5', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (13, '2b84c48e-7a66-4da0-b22f-abd724838e64', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'GBP', '\x05dcfa7b1b53c3b4f4ca6420364463f47ae040f5b2b35a27350bb3398f2325053a6b5531efdecf452046ade5e3b4d198df0cad4dbd45fd6efd3602df96b338e44b52c22f57e315fe11b36747c3903760daad935b058316fb5bc26ff9e7e9fc84017ee0015a488c2fdb5987397a09f23af9f3d4c5f2c5d6f575b35e69b063f39ccc356113e1ec205b9826d3fdff4d8a63891e9d912790890c3e08f2edace7866af36b469ef1d1f44b95f2b5070deed0e65f7fff7ff73df5786827caca5885f4f5d5b2133f71d785e7d6f4f876aac127141dee05f0c54e128275b9e0002b7e9769eba9b171add62368719e0aa13b90ebc7cac60362cacb1d437b7df758e742c9e066b131c6e2ed5f81ca97042b0bcb16373601b0e85502fd885fa36396', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (14, '2b84c48e-7a66-4da0-b22f-abd724838e64', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'GBP', '\xd870d0d42a624ca68f598ddfa4dd691a2ad319563356b833e6b47707aa2b88f0ad5e376f10894dcb392842620d98c49f4fc48bcce10cb24b6032b4eb609c9b811d38c05ac30608d69bf350cdc5cdaad80d4c7600da01219b2fc4b4cc6bf8c6c84950ead7bc7da33e4f0678a39cf408bb686ea4df8d1b8665acd695d2c0db66c108698af405750178aa2ac3f4b29300a0a99b860341eebf4176ab210e759183b31d72bfcab96ed6194f1b985d374cb43bcd294383be6c2994a9024648e7fbdeacf18ebc000d39fe37b1038d75e42e5e7ca54de6a4356d8e4e953081f39fca4898c2916ce10e0c244d2305432c5491f028074a6f3ea4154bf408bf45dcdf7682d9de9ef1f397fdd28c98ba71b2608d3e67f5c595e3a9e1fc3fab8c190d', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (15, '2b84c48e-7a66-4da0-b22f-abd724838e64', '6d6eaa6a-e0fc-46af-b70a-80a164300642', 'GBP', '\x8b4ee1dd5d37d26fb6f26e17a2d242d9520d8202ae726a95ec87a52361b2d03e0e325d86879f3162068b69b993eedc61959283639b63232d4075e432391f24390ca1a96a80774992a107e38a3a0d97c45682f76aa600a45bde138638ea63d48b080a6c9e144521feb1f090a37d95c9fd91f740ff1bc42a6e747e1b29b6d9ef477430041121ff6eb6b3c115a24ce4120753f9e032cb9fabab273a91c6fe5e3d64b2bac1a59dfccd08151a0d996c3ea96c81e1c78a04e000481df7eda05984c6018eaf59dd916111cdb505ab806d3e771984914639053996afaa74617cc8679a2f7c54e1b282ba0ad9c0778c2cfef80db86b328f8a6ff672a804f2d83783426a6641c690814452184d67a481d932f6658883ea8af9ba5f2e881da0d487', false, NULL, NULL, NULL);
INSERT INTO public.chances VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 7, '\xbd9eab621afd8f4603705ab57bf95cae276fb27f69a242c5b3d86e96d425fa59df91dc648970e64b65d25df0ee66982e6150bcde1bbea4898f2f7efdf66efa28627bd805dea7e9d4351464ceff30b5132775c6c034d4ba1c2fb2c8ed163ed9e84b5d1403664a118b79472abbdb9c572999fd9d3def16245e283db412a9afb8fd89c5d00458c6c8fbd41034776ce8ad7fa27801a20ff80cccc2a04a0b862be9b579cff558fd19047ea8e8209d3a44104fe214668601aede1f584a2345ce43bd17f4e1f1d150d4a0e130bfcb6f167f911e5c62edf6a759d90c92d09c664cec3be89790f2c7e22c85d9405b64d5afdc65f9feba9422c532cf5fc7b35890ded9118f4dbc37257252860e0c1882e961042265283571c2d245d6522ab090c2');
INSERT INTO public.chances VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 4, '\x3b567c64cf604da547899b50f2639d8656de57a299e25252005aeb1daa2888924885c8ee0612373d78d4f0d684495cc122c59f9b21755190c25df4fdb4b47a746f3a850df196632c21b5f319372754f4f724f794bf72c6d150ecd0e484695b14581f15e47c40db1cd79fd30bb5de44def079b4bbfbf0e74e27af2eb0cc39539df288888fb7b9f885f7fbe3beb7eee3920d22874d89908f367105628073f0949ecde2461dbb7cc58d15d02b87cb5709406d16c5ed10ba14641d920acf0f8b1ed9fa22ed54f5999914ff765524728d5f4a4f997769bf63729e2b9a7093c4caf373bbca312bd0065e812285a2ade5e59dfec38f28e1e148b11c4ddb52076060d357252a017a85b423003c8bdd2bb8901ac6e8a55d2a8e5ccfd78facdf8a');
INSERT INTO public.chances VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 9, '\xa754be3f8bbdadf1bd78c00155406ac50c3ca301f2c45f8f3f28d57f99cd022f82a63fe350e2250be36cf5cceb57938e6f65353fdc2a04721d891bf9cac1ee610d93fd72b787dfd10f7fc071b17591cf0668b47d2188f8d18c62f1e43445936d01aeba8d3d1023b0a97b8d0ebfd062addf0b61babaaacda90ac4f28628c6e38cec99a87ca0edd497aabdaa486cccdeb4317872d88341896d22e0cd6d0984f1d8cd6b55ef8b56a2dadc2c4ecbd8e4fa7aa42388ad633bd95f08c26dfdb85549ac1a56698f12ef001bca6540d2524970a8a00c03df9030a2c9f4250d3c8e8eb9caa3cf48233912f6a3652032f77102c1c5f7f14f8d8d0278f4b8fe6a4ef60ada533539ee0320dfee53cdf98b0b042cb60846050d76ce348e85e44c87b5');
INSERT INTO public.chances VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 10, '\xd0f327318dd227bab4184e6b4e5d95a38e8fd5f90ab574a90603a73376347e50badb0ef4b9be18f24595b44d888cf962b316871305f14409566d97381063ef417e8f1e7003ec6be5ee03498bb9e6ea2d4263fdf5f90635f04135328c38a682458e93553fda67c2e3d0144b0e46dcc5a402b7c6460df16930bf40124867f277b7d928096ed18f984e2016ddfe33ef41cc32b194dc559a33d3627d1ac2535eb51c46d6f633881f3fb310f1ac5dbf112319cdbb790e05c3efd48dc864b1dc0f60a565b852f456753fa6a47fc138526046d41b1997a172f124973b6f5e7583dc5af7faa1d64c2c4ee10bd5a110b79d2ba3175f79a0f3cb5bd795506cb2b45eae10e176af80432a478969998c832a4d11d2e25b4d4c5329eb76f5c9eea749');
INSERT INTO public.chances VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 12, '\x73ebec4483cd8bfeea3c036a72ac7524c5c4f80a5f6b05bdde890cd73e5f440c146974a46aebf195f4223a4cf5d168399c227c6ae945ece50d4797ec0c077c814700b308885f2e4dc5f0367650c49ee332065717206482afd7184072d2ede4efe6a25d7c9c567b594ba543d4af34d43735cc9dacb1fdfd1bf2dc60fd515ab9b90255543a4153061217c8889bdd9e1f837f744f7577132f12c1e570a002b7c7fb85a223f46c983acd7062173765acea65d6de3263066ec329e1d220300f22978813156f1b25049bcaff1e31ee65339c794487b3ba2f97591cf097db8bec4617db27f7352e4a9b9e4382b4e3eb6e0839ab40820f5da0ffea2e043503672ef90028ef5adcb94ccc70c3730a1aff9d888123e09249b74200c5817f2c429a');
INSERT INTO public.chances VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 11, '\x3b80d24102038ff5486f4ff154604459ffedd3e65d3e82c72854c90227174c1e9c30cd9805571328a87e891f6c18ffa69b0e4e449d9f74c626ec2b16db60a272c0ab3ac003e28009915b37aed3cd34ee1d8e1cf83f72a058a47d91a4474a90a3d443f5d8af0177b46441e006a2b8ce6dc0f995e3dce69b324984b0f3fe96c8285259109b9026f2e9cb92c55d4f6ef0c4b0574e0ffca26a6a08406699d12d50a650ecd9ab3966f772431fbeb8763412a78677d056be045da23947c272a4cffdc47fabeda72e0b27664acaf24e2b95ea59c6a5d0a8eddb581c45f12cd8720cce26e51e9ddfbd5d88675003bd69e9e5cf239f6f19377dff516c2b6b01ab64c3a9d9bc15c80be41b535996168c715094afa99b366045445288d6464e0c39');
INSERT INTO public.chances VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 10, '\xa914a0c07db8ec68678e786d21d4c320effe416de3753c8bcfef56611b57c6ab6bce9c43b0cf2680bf03592d979e79960a6a54cb017def65c208239ddb428a24e2603d43292e705c9d3b4b33ac13fb13803b86e24b69c1b23111644b901a6d5385ab4d7594657c0ce6d8937bc4a979ffc3c909c38be000a02fdc7782f2811fbd3d57d4797eb110a983d46c326fba4d64b70a05c41e85ad1c51ea48d11b9b19c49dc3a639375002e231b1f89edd7f0f02ab346650ad4a434b35058af8b95ed1f2d088cbb7ec58ab5530d6370c2e534d8e79992666d9314a9a06b0cce4376d95e657a31af65fcd988f86f15d7ab35b677aae3008f6d5131aae8bda12983867387554bf95ce225efa08c69f7a3e9491c1f639afaee7f785d9b19141c06d');
INSERT INTO public.chances VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 12, '\xd17fbe328b5b5a1e4d660ea712f116ea5ac3353cd42d3f1f0928d07ea493e777560196352d368a20b245e66a02fae25d6011c3e2077822e0dc187918807b95d8d5760c639eb6d3d882b4b8ef889c8296040f961fc8cb10a909fab5a4a8fd1f1a00f27396e836cfa528adebd6bcd8c67087de73f29fbfadab90613fde736755aa010b6e72a311ef52fe051c9c4919875f614d2a47f3ca242d1d7c476b73aae155a998731ed39cf024deffb892533889a0d60cc25dd9fc46798515f96b0e85fe2a3ed6f33cac20ac038194e443a61a16f49814bc80f81855268ebcdfdfe6069e6aea02226152b8354b30e17a6b7f5c1b6073d6523e668bab04ef214c193c18d60c890089535e2cf48106cd1e87932ba63c9f3b31e4a68db4e8b7cb6f9f');
INSERT INTO public.chances VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 11, '\x0b43ec291c913af0afbe25ff553a52c8babd23fa028aeeba0e40f700fc26bdc2aa119bf483ed7460683e6993bd429d51cdf12bc0f231c8f795005dbfd612edeb7b77957226cc733461ba581352255050bdd4f5468d8471eab67a800ec8161161b47e1ccf3b5f188d84cb592f8d227313ef3598260d54bb99dffa1d8749da193d47e32df4aef67550602f380c9241aeed2955689be7bb6c3aead6e15df3a5880af8c890602661dfd61eae5c6cedb32011e4fa1cd054c914a12e764146e0106f39e7405a85f112b28e056add811b3106eeece3145043c1c78bd3e7cbfc1b56036e47dddaa116cc0b6351294cf8a93d8e808aaef5321d5e493ab57a57e70b4ab2b15f623677da728058d15cd0a9814f3edcc73a1179e72aaf3f6eb87eb8');
INSERT INTO public.chances VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 29, '\x5b0bc6427c9f5f0db6bba2944f3d90026c661286524d62ab78015b255674685f016d7cd34ab40067ee64b73daa865f4ade7e144b95bedb575ca28e9496939b4da9051755bf9520b26da057b9c7eab69d1c6c48f60b913c3632e978156e869c24fe0f16953a5699ca46fa7657251ed85d59470a059d09996c510374a2d19ebc6248c8375c423a6fbfae6d0cb0354fdf25048b244ffbe7cb498df5e4d6af51344eac4ed8bded6b1a04682aa5538f69da6e0628a56576bc01ffee20d563a413df6178fc22ad1745f0afaa2f8bcef3a6f3b4784ca5dd36a5d42231e9b7761faac74635426f130afe72c92035f4167c5494e246d61b997f87adada31fc44c6e2f237a8a89a621aa15aa0694c7d9b0d1ad699dbb3757c4971393abae1c35f2');
INSERT INTO public.chances VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 26, '\xba751c6e9a4a6a15d4876dd1d67ce643fdf4578fb9078b3ac39aba28f1ef845bab73b13f9f66697c74c10ea4bf928a2ec1b067c3bce900a9faaa26ccc82fc764d589ae9dad2ba57b6aa67c379768da2f8f4b735610fe39fcf89d0e3ef4333545bf0af0f767539b5f1a7f8f795f7ba7bc85e69fb50822f1987d7537d3dcd1c524a2416fd479c257c7a8da8a71141cc4decb373b43f0ca976b210072117257295ad45418eb303909643b79bad669c11fb0ecd0bdd6a9480a050e9a21dec45e9e5ccd7d8e2e85dbec158472b4887b262beb0367f8fda08bbc4f6b1490cf2c6ceccda76f641de0ff3e3e9754966e3aaea8bc7b56dbd49a4f5daf82633357ac8ac04a4addf4ac59a5ed41ed82b17e3f8b6ee962df37b8996b7d20be5f0dab');
INSERT INTO public.chances VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 27, '\xd126beca0f163e018bba2bc26731faf64390627a4d6f7cb9c8b70c0a6385c99b9ed7a88b8c3c0e17431601721de0635497d73f619866479ba025673629be809b2ae2053a2f97f0ba9f122a0cd0f46be1e30156fa3c4b8207a6322b5370d06e87f81829aae1c70a47e521893d72dc97326b38aaf0b026ab3ccfb32202b7dacb80d5b0f8b96c5c3c4635448a2a27f55e8cd468517f9c5de91f6ddabec70f67e22e8a334d253dcc51b8baae601d90b8c797741a6005c98c923519a27017733cf0b467ca40cd1a1ea2265e962b77c14ae41fb4fa464b8b715c55378e71d3a000cdd23853e7c450e2d8b72c228809df933c727cebe9bedc4da6e83db818e387e43a9ff84b3fc195974ac43822e59e387e904d71862ba7ddd2818821edf8b1');
INSERT INTO public.chances VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 31, '\x1a31c0224efc69250d1c642927b96e380028903e1cf4a8fdef90c7c7ba80c5c317f690e6a481a575ad5a3410c0874bfb7b4558145f43c157d50f2f004ae60c1e7ef58bdf548d89718f70b7c1638f4d2a529bf6881f3a6324ee450aac6d455ea5f7d6302472903465c962887c6f6e2496b8e8bb424463eda0d93a0bbd6839e92d36bc882df5eed40ca4383841f034651895f3db6ad0b9cdbf75cb409359a5b2c3ff373e989d4de4da36bc10597de08583ebe569865923f5951330b85f7c93ac43d5a61787db8ffc2302819413fba7597cc3794b993808cb6b2f3b3152b48436df2169cbfb410d4d0204206d09c53722acbf35df02b69f324ea2706ada3358acf17ba622dc49424946944bce51906509dfb6a4cf211f65748ea8334e45');
INSERT INTO public.chances VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 33, '\xbad4a54ff8236ed97a778cda965376e36b6da84a1927d4b0e512b3963f2fcfb1706df5516ac3c380dfae741049613a40863f7e3610d33afea3164cc747f7fb1d36687b478ab62004a6c7c36dec078526ea0183fa626bb3450c9771e8c5a1484872d1c576fb0279f4072128d8ff8070ba3454e9b356cd5157c23e80e5709b4e20f81a921b4df901b93c59e9b87a24d12eb8e35949337e7e6a056e3a9ff23fb747d4a3cdec0ee074891305ff08d74303b00d4703d287fc222d56caaef46ea68ed9ed666f81d3a91bb057bd8c560915a00eb3450b4663535351e014317d1414b60f74ce998b77916d8d76c43e3bad7ea4a6fa20c25c06bdf7fa886d5a3db9e9d68524d9e96343f7c3e35811c90f318eb5c77e5f729bfcf318b4b2f64c0e');
INSERT INTO public.chances VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 32, '\xe0320aec4c7e3f15a1189fad8e04952f2af2724cb6ce79bdd681ac205a3415fbca087935f770f867a1b4583fe6c62411f212a352af0a1d426caae272d4c7d530dccd7e44a008324c575e6255e039ded03f82c41763a984eec41df074786088f59d215ea6cfd72308d4c8feb9726f352a2ac8c969a62164d6453ca78e9fd6da47f4dccb0dc45a5dbd1b2f8bebdf4137b3d3089dccb26a1316fa532de7f1acfe146e7b3994e38dae5b22a63896a54fd52e1c064f193caab67209fafe1e5da4c13a81a72c8f488e5ce04e86cd0de9dae350825ae2e988e0e2bdc098fc3ac5e8f883696ea535271f85fbe81cf5c9cbebe1bbafeb64f3c00b626c9e3fdbf00b7b71c1cba1a6b759ac12dc0d242f588eb09cfea9c0f9408c2e2546cf9e1b4e');
INSERT INTO public.chances VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 44, '\xd415e7d10e59b64cb0f25958fb6ebb56f9d530c471ab0fc329a61851767bb4e1e056acd29457815c4febbcd8b1768729f49df7b3bb6c9f1be4c2007cd59dd22cb99400449d92a628466f6789292094f04040a31e8198433a5bda800a1f671654eb7be8cb338d40ed9cdf055d761a1dbcec392ed4af8f0082a51190cd2f720e3e106433da9b327e74cb3cb504efac7c47e5ec602c76d29e6ec0c5cc044facd4c5d77edbfe65503ab0cfa8b5b3a0884be6adc4aa0cbaa84fc596ae4599b8ad6f5d284adff933ab45b4d76c38f8e644fd24cb17ee5cfe85f8fdb61d16f87c16de7ba0f5a4465339dc154fb17740bb58210dcb77d977fe2d55dbea99f6e40a603c402268f1d1e2382237be8410f606076472188473970eea72d601db80fe');
INSERT INTO public.chances VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 42, '\xcbeeeafe4234bf0825fe209b99e25a9f4823e449f9f7dac89627ee092314fed01f1701ccc1f3acf1f7d8d05c4285262ef79de4b63cf73718d5e48098c8ec8d6a621f92a74ea68a02c65bad3ac1120a2f0bfa2fe2f49b1b59e4f9e79a8a2dc825fa99e6afe72d11d3710552f8809c96ecc0916849366ba821ebe094fbf9660b886a02c360249784777f72636a1622da4657acb4169bbe3a3649e76f31cfa04f3c0e9aa3a2fa97722a6d1f217a922850a5d740e2a2fbf67f0a624ac0bbd79b8edc77f021225ba44c053b77ff1005aadd1cde8257ee6902242bda69a97c9427f4dabd76687efee35fcf2a3c7a9c48bcc35bedf2dc836004191722ad185a602a87aa704dc99c025d24a2aaf6b157210d85ad8c2c07346638a1470bee8e45');
INSERT INTO public.chances VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 43, '\xebea328045275a2b3ebf6053a4bcd44a0c9e752b320a5afec2a8e99269352c9534d0920dd1fa2d1d8197f9970d851daf076d4f728af366d526ec651b392989770b40cc5a9ce9bde1557b4dab372353f0180594493dd1552479849c714c07a782c7076db1369a9385a20293aedbea63d31ff0edf8ac0462afe758954a51da4d80161517d1399172f47b7ba3b8af9020419af73d65965059264b8f9623ffc7320feccb5fcc529637e7034feb6fcf8fc5836eee7739cdbb60de741e184e7739143ef4ea0ce2a9985258a041d13a1ff1e5a837492181f32b30e63636e43d6241f50a282d1e4eafbb8cb0e4563df2b740a064454bdefa59f6513e6ba5df48ca1068cd672bbe09f216d57b95aa2d0cbb64b0b33dba02019ffa917d74224913');
INSERT INTO public.chances VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 48, '\x7350c407fd1c36f9de7b3d255fece2c0dbbb590e23cf582232a841823d2a684f58d57f701f3f8836ec9f3c836088a4e1ba4fdc2faa7b7744d7be844215bcabaf43cf4461ff88d11b62fd789b6ab00d2f21a19776bd25bc5592c25d7387a05ca586ef19dde890a949d7f375b639ada8a34e720cebd0d6ff8fa848ee56060f479cd9e8489747b50c0cf47d6e2d4b46c576b93671583aa44d120f2d62f43308d6b4a23dee09032a8c5f9078060b0aa497305430a9b7c5a879be7d6438e68dee58ac0fe1dd483a33af390008426bb33a6300c459adfe626c9f1768997d0554baf6ffbc8bdfbb7dbaa1753c16e686e69b3f7ef4f0912a7d2ae0deeac2598018890c54eb47e43afe094cea5bef4760c73c51af03c9c938b0c8ef67721b246d');
INSERT INTO public.chances VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 49, '\x640b1b3d7e65c1557a619fe6d3dc61688f8caac068cd63bd976bab7a80401a33f34cecd2f43b661493c7c7da77d9f43c73f3ddee291ec9862fa5c5229b79013b55f846925d721313203122991e5a24369a860d41074469f1061c535f4b0f9d4a86ab8f3d3553bb0f2b2b192109659dce9b76c6fe46184ce17a6fa1015467e30b089c85cfa3a8b4a18493598d246eb138c986715a2a07a72cffb5b5fd85c7b680513b796941888f0e22769ce8996d6202ec9d4c17d27084ac8a1320bce9c6f1d39adde5942ab5acc227b12336ced181b93a84e09e0bd79c125a98f21be4d2f680e35f79fdeb94005b8f2e4e3bcd98bc65d831862ee75df0e312fc42fde0ed80966b771167a059a3bf6858f306a597d9aceab4fd7435c027507b93aaf1');
INSERT INTO public.chances VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 51, '\x8478203ba6061964c2cd5c89e6f99d29b806384ec60a6d7bf4c0e0564da6f269fbe720732e2fd58a3c3513eb2c434578ba098836203039aeeb083c07aab7001fa230e07ff74609dd4a540e48aa9525b3cbd32e92c25de3b772d1bcebdbdf7738dcb2e6f5788732622ac9349d57387457426f68236ca1ee79212bc4c503e682635c0a17d2c8a9c66b39015a8f044542621d9731c2f8cf9778053a6684c35a861f7fe325b5370eea87dcfdc2d9566415729608b8465bee8d2d3dbf65b3b81d3cdd1817e6d3366b7331575e61edb4a941759ff32b7f917122272881d43ad68126b28251323e31c099a0d6270f3102ee88df5da655900fc463a887f40c091e7f85cf4f4099b534a145c47a0aa0af15235d83de435b878fad40ec38a03748');
INSERT INTO public.chances VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 50, '\x33b56549d49ef6b0c16e142e8f38faf93d55a15d22764a13c6b2a0206458b6891d39b36e184b3212f8b2963ed81ca3933a5646a516825a7cba32f191ab2ece34a69e2416ea74fcf507ea9433d6b4318870339bff5e98ef19f4672eeb0dc4cbef7fb7bf4afc09ece9179d653151dcaa5686ccfee62eaf1f5efb07471b0774f20c31d9669a7f1401947bc44ae48a3ff7186a4ac02469903ac4c5c1f2fd373d5dcfe7bfae9eee8ba0663bf456ffb695aed4d4a3e56d7f19844553d3a8b3e31aa3e486ef847d718ad51915826ee5f2aaa2adc0403cc10bd9d1899ef69ba77f1976df43949563ecfcd8b1da8b03756c1bac4ffd5fc897862f6eaa7f4a5608eda0de62bbc662bc0fcf416daea9378bb7040c42da3013d15381b21b76638d12');
INSERT INTO public.chances VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 52, '\xcf60cf71db7e6dcfd0447688449dfc2be46940e225776d85f2616991fcad57be2ffd3ee061e9eeceeba5a16e95ee086970ea1cff06f0e2f99474f65f5608266aee0ba16c8c2f2f1678b9e9e1fa8b0ee74cf2243d9169c2ef53914dc08d8c54325fa9a405d1ef03ad9aa6acdf5a6496e1ff11a14d1e7cb931dc67b8e22a0b027169004d54c21955c373ec01dc35e7cee5babc9b2ddc02f4f0ea96dfe55b74f6b1ac38e7f132e1e04dd1e5712502bd9be4bb521019b3000d9ac851f6bbf59a5a4880e1bbdbc918b9bb175f0dac74537ebf562712f96c72afa98861ae314ed28d86030145d1133de3924d226913f8a9f59db299aee31633248b993f30c941e5a024b3d9077698c3f09de738ea4836f5a62618af05d02951c1a7c10da3bd');
INSERT INTO public.chances VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 59, '\x848c00f38ef0e010ee7acae6e0558e9004c382927e7f1d056c82e32ce53d75ad4a4caae0911e726160585d40e750c5cda363a7a90c9c08c77169686ddd05b71701dc18fa6c216f97af19ffa98b71d89235b1e3b1d8767e5fc8b23404bdc75ba5eb7c3cc9274445825d2273a276018f2ec4418c00902b5935c5bd256809eed8d71538226954ac0585e8a2eff5e193f820fdaad9e18d8202b5e80572481799d3eb2d3dce041a5df692ed428d06d2f6812a5710f452349b33feb147d2504cb634ca38ce5591e76b55cfc9b3410d685a410332bc0653639d3cfe5b2176d3dbb1d56dd3baace7e1a07b90853f5bd6e3fee6c6a17421859585633d5a704cf1838c0e7f86b558d18537056f15b18991030229087efbb5bf1824300093452e7f');
INSERT INTO public.chances VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 61, '\x5b2c9051d15d804cc004da1c24ce4d7732afa28c62f1fa36b4b485e442f6443160ac4793b7ac74fb0f9bcf3f741011c7992b3c4697267f68501135bedf6f46263fb8c1e85e11882974f38381291b168f4f51543819f407377be423abe51044b46e4aa5b67fab4c70ef9b1c1a24b0f6b4cdbb27e98f95befe0a9c1b0edb63437ee490e44a0d9f16ddfdc69d3fd02d4e8eef591fed9379a3df76b482b5bbb5d8e5d8ede3ff26a8bb00619ab11230f51ef46e3a0e57f360734c2a656ad62eed3c752da31573fa865432859128f13823349b9685ce1aa2e7cb74305fd5311794753c30ac688281b1c4a4d11d990ebbfd4253a3115a31712eb6797be4ce36eb8a4837ac827308a49908aea596d6084d247046a51a65ab955fa7f9b21ac14a');
INSERT INTO public.chances VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 63, '\xbe6b10405ff17e215d8860b90a30eb9291a3540c3597907a285efc245da39411ea3a34a15d36fc0efacec7a05a1bcd0743ccc1f4d123e62e65dfefc2ee1588053d7ab5a5da86b413338f0da5a27a205023e7156d484359c1a9d9df96c161bc21650571c041aced372c6d81d47c7c4d599418a5f26245f34b49782078c76c65fa5f7442997b9ce1df9f778076cc64521076802895d2775270d1f17459e590c95dcbe306f3ef37cf2f1e6bd3b650217590587b24a869ff3e1ce475ca07694ea14aafed022a141a3ea3136f006b8eec74e0e88b34b8f909cdb6545a0e5f21419523c270da9afcabfb5661bc401495bcb68b2cb58b0024232d5011e4e924ddfedaf2add1716b70eaadff19546abe6746f4895a3d795ec68049a31bcd776a');
INSERT INTO public.chances VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 60, '\xbc15122e99085387e07066da07ec3365e9ec95c68ab2287f3f62c5f9e1ddeff5133ed6cd1b8ddddd56f60a7f452eeabde2ce35fcfb5c3bc9f5fec3dc8a03499c8977320d21b9cbe193118892f5e237e726ada46d22b60193fadbfb130bc8b4621311995a31b15fb4dfc55eb702d2e746f71134629ec702b2026c4b8dec96a318215b263d3d14c47abbe8911666f54c23323354428389e18231a5cb48c2ec434b2c89c988a22442dba0b9f61c3c3149d5957bcc77a670bb1371a1c9329adc04fea3cbe0d0e335f087848af7840396cc6e3109bb14aed9d70229c539b2f8a69a4ea872b1d04a8662b1b1b6782752ee0a455c6d9a4e565e84dfebbcb19d13f9ecf614b34a3758469fb77f282e9706f5b51a21818b73eac8b0904160f214');
INSERT INTO public.chances VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 62, '\xfe5b248a648cec9f7141e13a2dbf0019f3b5e6963915741aa60335e6b78742d7126be29971fedefb1947272d4a5efed24e0ae4833d80895e7eb11a414481abcf419dcc174b3ddf3dc7dc359c162c82fe27839ab8ea5db4b4b31ea061b0b110f1daa8268045d27eed1135a9ac1f712bb2d760fc4bd367c3ce9ec7b1448f81f643185801b789abcbead21db6828cc263399ddbb3b4648a73f9df5aec33e1c1fbabc2a3d17575e007a4f25d5e7396ae84b6d4d4072bb61d8d79de35f46a47fbd91b122c62b23a35b6d4339f148c64c0edb6f4605f576cfa20928997b82f9017ff7bd8343931da55e808a6c8223c75d4e565d9d46c2305deee984b4f8a5337e1daea16a452b4b2cc1daa14760ac1f035119d1b6970c96405e74005d17785');
INSERT INTO public.contour_bases VALUES ('418f3a74-cc28-4302-9128-8eaf246250be', 'a214d0d6259101a1f24f3fa78910fb3dc8bce9f5f3d56ce95ae22352bc22751a', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-96,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true},"terrain":[]}', NULL);
INSERT INTO public.contour_bases VALUES ('418f3a74-cc28-4302-9128-8eaf246250be', 'ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-96,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true},"terrain":[{"digest":"b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68","name":"hills.tif","extent":{"north":46.9995,"west":7.0005,"latStep":0.001,"lonStep":0.001,"rows":30,"columns":40},"voids":0,"lowestMeters":7,"highestMeters":148,"bytes":926}]}', NULL);
INSERT INTO public.contour_bases VALUES ('418f3a74-cc28-4302-9128-8eaf246250be', '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-80,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true},"terrain":[{"digest":"b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68","name":"hills.tif","extent":{"north":46.9995,"west":7.0005,"latStep":0.001,"lonStep":0.001,"rows":30,"columns":40},"voids":0,"lowestMeters":7,"highestMeters":148,"bytes":926}]}', NULL);
INSERT INTO public.contour_drafts VALUES ('ab70f3ec-7bd7-4ea2-89bd-243ed02d4dca', 57, 1, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', true, '{"entries":[{"transmitter":{"position":{"lat":46.975,"lon":7.02},"serviceMeters":[380],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,530,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540],"heightMeters":25,"eirpDbm":40},"warnings":[]}]}');
INSERT INTO public.contour_jobs VALUES ('work-out-contours', 'ab70f3ec-7bd7-4ea2-89bd-243ed02d4dca/721c9c4d-93f7-4a71-b2cf-c5a2d134fa96', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, '2027-01-02 08:54:58.502259+00', 1, NULL, 3, NULL);
INSERT INTO public.contour_queues VALUES ('ab70f3ec-7bd7-4ea2-89bd-243ed02d4dca', '418f3a74-cc28-4302-9128-8eaf246250be', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL);
INSERT INTO public.credit_limits VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 'EUR', 50000);
INSERT INTO public.credit_limits VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'EUR', 50000);
INSERT INTO public.earmarks OVERRIDING SYSTEM VALUE VALUES (3, 'ddc6dd88-9df9-4475-8c4e-364b37534d34', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'EUR', 1000);
INSERT INTO public.earmarks OVERRIDING SYSTEM VALUE VALUES (4, 'ddc6dd88-9df9-4475-8c4e-364b37534d34', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'EUR', 800);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (1, 1, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:54:41.449626+00', '766b8984-8723-444c-88b7-dd13344a05d5', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (2, 2, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:54:41.484144+00', '766b8984-8723-444c-88b7-dd13344a05d5', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (3, 3, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:54:42.520849+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (4, 4, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:54:42.797263+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (5, 5, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:54:42.838527+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (6, 6, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:54:42.869198+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (7, 7, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:54:42.904456+00', '09d0af35-a088-4cbe-ad7a-f06f695620ef', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (8, 8, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:54:42.933346+00', '12c2f605-9020-4beb-bd08-3cbdf9b8bd4b', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (9, 9, 'MARKET_EDITED', NULL, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:43.035489+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (10, 10, 'SITES_EDITED', NULL, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:43.254143+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (11, 11, 'SITES_EDITED', NULL, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:43.341791+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (12, 12, 'OPENED', '5828e98c-acd9-4f09-8dfd-48ad6b589227', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:43.458275+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (13, 13, 'SITES_EDITED', NULL, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:43.668974+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (14, 14, 'SITES_REMOVED', NULL, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:43.677338+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{far}', 'unlicensed', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (15, 15, 'CLOSED', '5828e98c-acd9-4f09-8dfd-48ad6b589227', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:43.867034+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (16, 16, 'PUBLISHED', '5828e98c-acd9-4f09-8dfd-48ad6b589227', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:44.354233+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (17, 17, 'BIDS_EXPIRING', '5828e98c-acd9-4f09-8dfd-48ad6b589227', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:44.793943+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (18, 18, 'PAYMENT_DUE', '5828e98c-acd9-4f09-8dfd-48ad6b589227', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:44.828131+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'This round''s charges are due at 2227-01-02T08:54:44.329654Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (19, 19, 'BIDS_DELETED', '5828e98c-acd9-4f09-8dfd-48ad6b589227', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:45.947485+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (20, 20, 'OPENED', 'f0ce3be1-004a-4035-8d18-c69e2ab9a4bf', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:46.025776+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (21, 179888008876738, 'DATABASE_RESTORED', NULL, NULL, '2027-01-02 08:54:48.773745+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (22, 179888008876739, 'CANCELLED', 'f0ce3be1-004a-4035-8d18-c69e2ab9a4bf', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:48.821623+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (23, 179888008876740, 'PAYMENT_DUE', '5828e98c-acd9-4f09-8dfd-48ad6b589227', '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '2027-01-02 08:54:48.918421+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'This round''s charges are due at 2227-01-02T08:54:48.829428Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (24, 179888008876741, 'MARKET_EDITED', NULL, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:49.070774+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (25, 179888008876742, 'SITES_EDITED', NULL, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:49.178184+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (26, 179888008876743, 'SITES_EDITED', NULL, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:49.236284+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (27, 179888008876744, 'SITES_EDITED', NULL, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:49.296721+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (28, 179888008876745, 'ZONES_EDITED', NULL, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:49.514513+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (29, 179888008876746, 'OPENED', '32925a09-aa5c-45de-aba1-b9949b409364', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:49.554875+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (30, 179888008876747, 'CLOSED', '32925a09-aa5c-45de-aba1-b9949b409364', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:49.747865+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (31, 179888008876748, 'PUBLISHED', '32925a09-aa5c-45de-aba1-b9949b409364', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:50.055994+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (32, 179888008876749, 'LEASE_RETURNED', '32925a09-aa5c-45de-aba1-b9949b409364', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:50.573204+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{pier}', NULL, NULL, '4bee287c-50b1-4596-86d3-0421a5bf07b8');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (33, 179888008876750, 'OPENED', '9dcdaf5e-4b85-45d8-ad82-1db377acfd3f', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:50.649864+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (34, 179888008876751, 'CANCELLED', '9dcdaf5e-4b85-45d8-ad82-1db377acfd3f', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:50.705205+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (35, 179888008876752, 'OPENED', '5c857400-e9a8-41f8-93c9-e7c876307a3b', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:50.848801+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (36, 179888008876753, 'SCHEDULED', 'f2ab4007-baf8-4a36-8bb1-788e76f0da42', 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:50.975612+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (37, 179888008876754, 'SCHEDULE_EDITED', NULL, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '2027-01-02 08:54:51.091349+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (38, 179888008876755, 'MARKET_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:51.156139+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (39, 179888008876756, 'SITES_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:51.249372+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (40, 179888008876757, 'SITES_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:51.293387+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (41, 179888008876758, 'MARKET_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:51.322763+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (42, 179888008876759, 'OPENED', '7febb309-4a04-4cbc-b803-ae859141a78c', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:51.387699+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (44, 179888008876761, 'PUBLISHED', '7febb309-4a04-4cbc-b803-ae859141a78c', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:51.762196+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (45, 179888008876762, 'MARKET_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:51.825683+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (46, 179888008876763, 'OPENED', '2118ee92-812a-4299-ae1c-29899a435f3f', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:51.872609+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (49, 179888008876766, 'MARKET_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:52.342265+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (50, 179888008876767, 'SITES_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:52.372545+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (51, 179888008876768, 'SITES_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:52.437953+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (52, 179888008876769, 'SITES_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:52.474796+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (53, 179888008876770, 'SITES_APPROVED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:52.477057+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{c,e}', NULL, '{c}', NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (57, 179888008876774, 'SITES_EDITED', NULL, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', '2027-01-02 08:54:52.642662+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (58, 179888008876775, 'OPENED', 'a913d962-ee6d-461f-8756-34bf0922ee48', '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', '2027-01-02 08:54:52.705317+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (59, 179888008876776, 'CLOSED', 'a913d962-ee6d-461f-8756-34bf0922ee48', '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', '2027-01-02 08:54:52.797624+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (62, 179888008876779, 'SITES_EDITED', NULL, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:52.985984+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (64, 179888008876781, 'OPENED', 'af9e2e84-7302-44bd-be37-4768b25b502e', 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:53.048353+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (65, 179888008876782, 'SITES_EDITED', NULL, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:53.135279+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (66, 179888008876783, 'SITES_REMOVED', NULL, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:53.139894+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{removed}', 'unlicensed', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (67, 179888008876784, 'CLOSED', 'af9e2e84-7302-44bd-be37-4768b25b502e', 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:53.218791+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (69, 179888008876786, 'LEASE_REMOVED', 'af9e2e84-7302-44bd-be37-4768b25b502e', 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:53.457142+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{evicted}', 'unused', NULL, 'dbfc5ddd-6fb2-43a2-aa29-df82eea1f39a');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (71, 179888008876788, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:54:53.533458+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (72, 179888008876789, 'SUSPENDED', NULL, NULL, '2027-01-02 08:54:53.596955+00', 'fdf8cc52-7fc3-4f0a-b7ec-84682b319b3e', NULL, 'unpaid', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (73, 179888008876790, 'MARKET_EDITED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:53.625893+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (74, 179888008876791, 'SITES_EDITED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:53.686359+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (76, 179888008876793, 'LEASE_IMPORTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:53.804672+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{old}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (77, 179888008876794, 'LEASE_IMPORTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:53.807995+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{clashing,growing}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (79, 179888008876796, 'LEASE_IMPORTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:53.930059+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{taken}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (81, 179888008876798, 'CLOSED', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.072698+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (85, 179888008876802, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.458659+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (86, 179888008876803, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.459088+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (89, 179888008876806, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.534232+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (90, 179888008876807, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.536542+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (91, 179888008876808, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.573285+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (92, 179888008876809, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.57361+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (93, 179888008876810, 'TRANSFER_CANCELLED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.595789+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (43, 179888008876760, 'CLOSED', '7febb309-4a04-4cbc-b803-ae859141a78c', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:51.569129+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (55, 179888008876772, 'SITES_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:52.567767+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (56, 179888008876773, 'MARKET_EDITED', NULL, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', '2027-01-02 08:54:52.589736+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (60, 179888008876777, 'FAILED', 'a913d962-ee6d-461f-8756-34bf0922ee48', '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', '2027-01-02 08:54:52.901224+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (63, 179888008876780, 'SITES_EDITED', NULL, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:53.02081+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (70, 179888008876787, 'MARKET_EDITED', NULL, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:53.479352+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (75, 179888008876792, 'SITES_EDITED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:53.715709+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (80, 179888008876797, 'OPENED', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:53.984586+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (82, 179888008876799, 'PUBLISHED', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.240325+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (87, 179888008876804, 'TRANSFER_DECLINED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.494296+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (88, 179888008876805, 'TRANSFER_DECLINED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.497604+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (106, 179888008876823, 'LEASE_REMOVED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.902478+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{taken}', 'unused', NULL, '70d44dd4-e749-4041-aaa3-64bb7a45f4b9');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (113, 179888008876830, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.163185+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{sold}', NULL, NULL, 'f73182d5-c571-48d8-83c3-b4a507e77084');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (114, 179888008876831, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.16345+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{sold}', NULL, NULL, 'f73182d5-c571-48d8-83c3-b4a507e77084');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (123, 179888008876840, 'CHANNELS_ADDED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.358884+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (124, 179888008876841, 'MARKET_EDITED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.363723+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (130, 179888008876847, 'OPENED', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:55.752241+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (137, 179888008876854, 'PAYMENT_DUE', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.114737+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', NULL, 'This round''s charges are due at 2227-01-02T08:54:56.053078Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (138, 179888008876855, 'PAYMENT_DUE', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.117665+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'This round''s charges are due at 2227-01-02T08:54:56.053078Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (143, 179888008876860, 'CORRECTION_BOOKED', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.273379+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'A mistake', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (145, 179888008876862, 'EARMARK_CHANGED', NULL, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.297743+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', NULL, 'The earmark for each round is 10.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (148, 179888008876865, 'EARMARK_CHANGED', 'ddc6dd88-9df9-4475-8c4e-364b37534d34', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.48592+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'The earmark is 8.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (152, 179888008876869, 'SITES_EDITED', NULL, '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.697737+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (153, 179888008876870, 'OPENED', '90df7599-2c8c-4d57-b008-5321ef28512b', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.729104+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (158, 179888008876875, 'PAYMENT_OVERDUE', '90df7599-2c8c-4d57-b008-5321ef28512b', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.990468+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'This round''s charges were due at 2027-01-02T08:54:56.961480Z, and are not paid in full.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (159, 179888008876876, 'LEASE_LAPSED', '90df7599-2c8c-4d57-b008-5321ef28512b', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.998329+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{far}', 'It was not paid in time.', NULL, 'dc47cca5-d63c-4fbd-ba38-076b47a09408');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (161, 179888008876878, 'MARKET_EDITED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.195491+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (162, 179888008876879, 'SITES_EDITED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.260639+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (164, 179888008876881, 'SITES_EDITED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.439969+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (165, 179888008876882, 'CONTOURS_READY', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.440521+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{hill,vale}', 'The contours of ''vale'' cross voids, or ground with no terrain.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (168, 179888008876885, 'OPENED', 'a8c10f38-68d7-4270-8002-d576c8fed533', '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.600642+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (171, 179888008876888, 'MARKET_EDITED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.988052+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (172, 179888008876889, 'SITES_EDITED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:58.133399+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (173, 179888008876890, 'CONTOURS_UPDATED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:58.134997+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (174, 179888008876891, 'SITES_EDITED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:58.419794+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (176, 179888008876893, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:54:58.635272+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (177, 179888008876894, 'MARKET_EDITED', NULL, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2027-01-02 08:54:58.67548+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (178, 179888008876895, 'MARKET_EDITED', NULL, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2027-01-02 08:54:58.75448+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (180, 179888008876897, 'SITES_EDITED', NULL, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2027-01-02 08:54:58.827404+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (183, 179888008876900, 'CLOSED', '2b84c48e-7a66-4da0-b22f-abd724838e64', '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2027-01-02 08:54:59.046491+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (184, 179888008876901, 'PUBLISHED', '2b84c48e-7a66-4da0-b22f-abd724838e64', '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2027-01-02 08:54:59.191085+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (47, 179888008876764, 'CLOSED', '2118ee92-812a-4299-ae1c-29899a435f3f', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:52.049002+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (48, 179888008876765, 'PUBLISHED', '2118ee92-812a-4299-ae1c-29899a435f3f', 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:52.232179+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (54, 179888008876771, 'SITES_EDITED', NULL, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2027-01-02 08:54:52.523104+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (61, 179888008876778, 'MARKET_EDITED', NULL, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:52.944862+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (68, 179888008876785, 'PUBLISHED', 'af9e2e84-7302-44bd-be37-4768b25b502e', 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '2027-01-02 08:54:53.379497+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (78, 179888008876795, 'LEASE_IMPORTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:53.887907+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{given-up}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (83, 179888008876800, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.409759+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (84, 179888008876801, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.412437+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (101, 179888008876818, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.7229+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (102, 179888008876819, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.723366+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (104, 179888008876821, 'LEASE_WITHDRAWN', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.81891+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', 'radar', NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (115, 179888008876832, 'SITES_EDITED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.193928+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (116, 179888008876833, 'LEASE_TRANSFERRED', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.200074+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{sold-2}', NULL, NULL, 'f73182d5-c571-48d8-83c3-b4a507e77084');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (117, 179888008876834, 'TRANSFER_APPROVED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.205795+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{sold}', NULL, NULL, 'f73182d5-c571-48d8-83c3-b4a507e77084');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (118, 179888008876835, 'TRANSFER_APPROVED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.206153+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{sold}', NULL, NULL, 'f73182d5-c571-48d8-83c3-b4a507e77084');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (119, 179888008876836, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.272759+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{offered}', NULL, NULL, '252cc5bd-12a5-4553-a17e-4b4bfe7b6a94');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (120, 179888008876837, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.273258+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{offered}', NULL, NULL, '252cc5bd-12a5-4553-a17e-4b4bfe7b6a94');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (131, 179888008876848, 'CREDIT_CHANGED', NULL, NULL, '2027-01-02 08:54:55.792292+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', NULL, 'The credit limit went from 0.00 EUR to 500.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (133, 179888008876850, 'CREDIT_CHANGED', NULL, NULL, '2027-01-02 08:54:55.838191+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'The credit limit went from 0.00 EUR to 500.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (136, 179888008876853, 'PUBLISHED', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.059876+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (139, 179888008876856, 'PAYMENT_BOOKED', NULL, NULL, '2027-01-02 08:54:56.151459+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (141, 179888008876858, 'PAYMENT_BOOKED', NULL, NULL, '2027-01-02 08:54:56.215605+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (150, 179888008876867, 'MARKET_EDITED', NULL, '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.628168+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (169, 179888008876886, 'CLOSED', 'a8c10f38-68d7-4270-8002-d576c8fed533', '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.772442+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (170, 179888008876887, 'PUBLISHED', 'a8c10f38-68d7-4270-8002-d576c8fed533', '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.898004+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (182, 179888008876899, 'OPENED', '2b84c48e-7a66-4da0-b22f-abd724838e64', '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2027-01-02 08:54:58.91252+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (185, 179888008876902, 'MARKET_EDITED', NULL, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2027-01-02 08:54:59.314896+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (94, 179888008876811, 'TRANSFER_CANCELLED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.59623+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (95, 179888008876812, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.634188+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (96, 179888008876813, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.63717+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (97, 179888008876814, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.667305+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (98, 179888008876815, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.66754+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (99, 179888008876816, 'TRANSFER_REJECTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.684872+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', 'unfit', NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (100, 179888008876817, 'TRANSFER_REJECTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.685114+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{reduced}', 'unfit', NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (103, 179888008876820, 'LEASE_SURRENDERED', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.74586+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, '9559cd43-4015-4915-8ed0-579d1cdd01e4');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (105, 179888008876822, 'LEASE_RETURNED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.859429+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{given-up}', NULL, NULL, 'bd01c63d-8051-41b4-91cb-8bde031fd630');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (107, 179888008876824, 'SITES_EDITED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.976508+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (108, 179888008876825, 'LEASE_VARIED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:54.989911+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{reduced}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (109, 179888008876826, 'SITES_EDITED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.06142+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (110, 179888008876827, 'VARIATION_REQUESTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.06365+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{growing}', 'Beyond what its leases were granted for, it asks for more ground, a longer reach.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (111, 179888008876828, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.111203+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{sold}', NULL, NULL, 'f73182d5-c571-48d8-83c3-b4a507e77084');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (112, 179888008876829, 'TRANSFER_OFFERED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.111816+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{sold}', NULL, NULL, 'f73182d5-c571-48d8-83c3-b4a507e77084');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (121, 179888008876838, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.316451+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{offered}', NULL, NULL, '252cc5bd-12a5-4553-a17e-4b4bfe7b6a94');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (122, 179888008876839, 'TRANSFER_ACCEPTED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.318743+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{offered}', NULL, NULL, '252cc5bd-12a5-4553-a17e-4b4bfe7b6a94');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (125, 179888008876842, 'ZONES_EDITED', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.607604+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (126, 179888008876843, 'ZONE_OVER_LEASE', NULL, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '2027-01-02 08:54:55.61605+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '{old}', 'The zone ''radar'' protects leased channels here.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (127, 179888008876844, 'MARKET_EDITED', NULL, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:55.643883+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (128, 179888008876845, 'SITES_EDITED', NULL, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:55.678301+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (129, 179888008876846, 'SITES_EDITED', NULL, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:55.705367+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (132, 179888008876849, 'EARMARK_CHANGED', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:55.818702+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', NULL, 'The earmark is 20.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (134, 179888008876851, 'EARMARK_CHANGED', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:55.87081+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'The earmark is 20.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (135, 179888008876852, 'CLOSED', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:55.966739+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (140, 179888008876857, 'REFUND_BOOKED', NULL, NULL, '2027-01-02 08:54:56.186677+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', NULL, 'Paid twice', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (142, 179888008876859, 'CORRECTION_BOOKED', NULL, NULL, '2027-01-02 08:54:56.237291+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'A mistake', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (144, 179888008876861, 'PAYMENT_DUE', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.282721+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'This round''s charges are due at 2227-01-02T08:54:56.053078Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (146, 179888008876863, 'OPENED', 'ddc6dd88-9df9-4475-8c4e-364b37534d34', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.441494+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (147, 179888008876864, 'EARMARK_CHANGED', 'ddc6dd88-9df9-4475-8c4e-364b37534d34', 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.44559+00', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', NULL, 'The earmark is 10.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (149, 179888008876866, 'SITES_EDITED', NULL, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '2027-01-02 08:54:56.556621+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (151, 179888008876868, 'SITES_EDITED', NULL, '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.658139+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (154, 179888008876871, 'CLOSED', '90df7599-2c8c-4d57-b008-5321ef28512b', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.781818+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (155, 179888008876872, 'PUBLISHED', '90df7599-2c8c-4d57-b008-5321ef28512b', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.866647+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (156, 179888008876873, 'PAYMENT_DUE', '90df7599-2c8c-4d57-b008-5321ef28512b', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.903495+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'This round''s charges are due at 2027-01-02T08:54:56.961480Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (160, 179888008876877, 'MARKET_EDITED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.0376+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (163, 179888008876880, 'SITES_EDITED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.287546+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (175, 179888008876892, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:54:58.608014+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (179, 179888008876896, 'SITES_EDITED', NULL, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2027-01-02 08:54:58.806347+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (181, 179888008876898, 'SITES_EDITED', NULL, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2027-01-02 08:54:58.866996+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (157, 179888008876874, 'PAYMENT_DUE', '90df7599-2c8c-4d57-b008-5321ef28512b', '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '2027-01-02 08:54:56.960605+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', NULL, 'This round''s charges are due at 2027-01-02T08:54:56.961480Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (166, 179888008876883, 'SITES_EDITED', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.480902+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (167, 179888008876884, 'CONTOURS_READY', NULL, '418f3a74-cc28-4302-9128-8eaf246250be', '2027-01-02 08:54:57.489264+00', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '{rival,beyond}', 'The contours of ''beyond'', ''rival'' cross voids, or ground with no terrain.', NULL, NULL);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'auctions', 'SQL', 'V1__auctions.sql', 806934113, 'postgres', '2027-01-02 08:54:32.000828', 39, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'idempotency', 'SQL', 'V2__idempotency.sql', 781207280, 'postgres', '2027-01-02 08:54:32.079912', 8, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'reports', 'SQL', 'V3__reports.sql', -1294553217, 'postgres', '2027-01-02 08:54:32.107245', 15, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'standing bids', 'SQL', 'V4__standing_bids.sql', -1306880733, 'postgres', '2027-01-02 08:54:32.135151', 23, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'enforcement', 'SQL', 'V5__enforcement.sql', 1240824169, 'postgres', '2027-01-02 08:54:32.17933', 6, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'auditors and publications', 'SQL', 'V6__auditors_and_publications.sql', -1529502719, 'postgres', '2027-01-02 08:54:32.204819', 3, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'order and bid limits', 'SQL', 'V7__order_and_bid_limits.sql', 1557634211, 'postgres', '2027-01-02 08:54:32.230084', 56, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'shares', 'SQL', 'V8__shares.sql', -1285922100, 'postgres', '2027-01-02 08:54:32.320192', 15, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'restores and retention', 'SQL', 'V9__restores_and_retention.sql', -1037203665, 'postgres', '2027-01-02 08:54:32.34631', 18, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'radio', 'SQL', 'V10__radio.sql', 270691483, 'postgres', '2027-01-02 08:54:32.385589', 25, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'market rules', 'SQL', 'V11__market_rules.sql', 1930747655, 'postgres', '2027-01-02 08:54:32.423289', 17, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'ledger', 'SQL', 'V12__ledger.sql', 1493070571, 'postgres', '2027-01-02 08:54:32.449724', 37, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'console', 'SQL', 'V13__console.sql', -1687623423, 'postgres', '2027-01-02 08:54:32.521708', 3, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'leases', 'SQL', 'V14__leases.sql', 1864088598, 'postgres', '2027-01-02 08:54:32.537791', 28, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'variations', 'SQL', 'V15__variations.sql', -225235121, 'postgres', '2027-01-02 08:54:32.578731', 11, true);
INSERT INTO public.flyway_schema_history VALUES (16, '16', 'public register', 'SQL', 'V16__public_register.sql', 1869146917, 'postgres', '2027-01-02 08:54:32.59499', 3, true);
INSERT INTO public.flyway_schema_history VALUES (17, '17', 'lighter uploads', 'SQL', 'V17__lighter_uploads.sql', -1473955755, 'postgres', '2027-01-02 08:54:32.603935', 8, true);
INSERT INTO public.keyring VALUES (true, '\x1f956a326c0100aa906525cf23f422ce3d139534e8d26d9b093e8ca504715cbc25fe106bb8a7eb953656b1bc50852ed5f2a97d206d92638eaf40e8bc');
INSERT INTO public.lease_changes VALUES ('9559cd43-4015-4915-8ed0-579d1cdd01e4', 2, '2027-01-02 08:54:54.74008+00', 'SURRENDERED', 31, '{3}', NULL);
INSERT INTO public.lease_changes VALUES ('9559cd43-4015-4915-8ed0-579d1cdd01e4', 3, '2027-01-02 08:54:54.815089+00', 'WITHDRAWN', 31, '{2}', 'radar');
INSERT INTO public.lease_changes VALUES ('9559cd43-4015-4915-8ed0-579d1cdd01e4', 4, '2027-01-02 08:54:54.987526+00', 'VARIED', 31, '{1}', 'Changed: position.');
INSERT INTO public.lease_changes VALUES ('f73182d5-c571-48d8-83c3-b4a507e77084', 2, '2027-01-02 08:54:55.199082+00', 'TRANSFERRED', 41, '{1}', NULL);
INSERT INTO public.lease_contours VALUES (49, 'a8c10f38-68d7-4270-8002-d576c8fed533', '{"transmitters":[{"position":{"lat":46.985,"lon":7.02},"serviceMeters":[420,430,460,540,620,620,610,775,980,905,1100,990,600,555,660,550,510,490,640,660,690,710,780,925,1120,1250,1250,1250,1250,1250,1250,1250,1250,1250,1225,1250,1250,1250,1250,1250,1090,915,860,830,875,670,700,750,910,1000,1010,1000,1000,995,685,555,465,395,360,395,425,430,570,600,630,610,825,800,850,770,780,690],"interferenceMeters":[410,410,420,420,450,460,470,480,480,470,460,440,420,410,540,530,470,450,470,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,380,420,400,380,360,350,330,320,310,310,290,270,250,240,230,235,240,250,510,540,540,540,540,540,540,540,420,410,410],"heightMeters":25,"eirpDbm":40}],"bases":["ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0"]}');
INSERT INTO public.lease_contours VALUES (50, 'a8c10f38-68d7-4270-8002-d576c8fed533', '{"transmitters":[{"position":{"lat":46.98,"lon":7.02},"serviceMeters":[860,860,880,980,830,820,790,750,680,710,730,730,770,790,780,770,900,1000,1025,1025,1000,1000,980,1040,1200,1250,1250,1250,1250,1250,1250,1250,1170,1250,1250,1200,1125,1125,1125,1175,1150,1225,1250,1175,1250,1250,1250,1160,1190,1250,1250,1250,1250,1070,1020,970,900,910,825,585,410,420,410,410,430,460,490,540,590,660,740,870],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,350,540,540,540,440,410,410,410,390,390,390,400,400,390,390,400,410,410,440,490,540,540,540,540],"heightMeters":25,"eirpDbm":40}],"bases":["ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0"]}');
INSERT INTO public.lease_contours VALUES (52, 'a8c10f38-68d7-4270-8002-d576c8fed533', '{"transmitters":[{"position":{"lat":47.03,"lon":7.02},"serviceMeters":[1250],"interferenceMeters":[540],"heightMeters":25,"eirpDbm":40}],"bases":["ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0"]}');
INSERT INTO public.lease_sizes VALUES ('9559cd43-4015-4915-8ed0-579d1cdd01e4', '{"transmitters":1,"squareKm":0.07068583470250508,"reachMeters":150}');
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('8578f749-0639-4916-ac9f-2a876a56fe17', 1, '9559cd43-4015-4915-8ed0-579d1cdd01e4', 1, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'DECLINED', '2027-01-02 08:54:54.398418+00', '2027-01-02 08:54:54.449453+00', '2027-01-02 08:54:54.489548+00', NULL, NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('c3d10b59-a137-4a83-8cb2-86be4708bf84', 2, '9559cd43-4015-4915-8ed0-579d1cdd01e4', 1, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'CANCELLED', '2027-01-02 08:54:54.530298+00', '2027-01-02 08:54:54.568344+00', '2027-01-02 08:54:54.593512+00', NULL, NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('56206a87-ffd9-4ceb-921f-e7ded67cb5c0', 3, '9559cd43-4015-4915-8ed0-579d1cdd01e4', 1, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'REJECTED', '2027-01-02 08:54:54.631721+00', '2027-01-02 08:54:54.66424+00', '2027-01-02 08:54:54.680516+00', NULL, 'unfit');
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('0d928e0d-9d0e-40f3-a1ba-28eb4d4cd181', 4, '9559cd43-4015-4915-8ed0-579d1cdd01e4', 1, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'OFFERED', '2027-01-02 08:54:54.715537+00', NULL, NULL, NULL, NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('9cb8ff2a-ccd4-46f6-82c9-30ebd8470fb2', 5, 'f73182d5-c571-48d8-83c3-b4a507e77084', 1, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'sold', '{1}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'APPROVED', '2027-01-02 08:54:55.108763+00', '2027-01-02 08:54:55.161529+00', '2027-01-02 08:54:55.200339+00', 'sold-2', NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('3ca0f5b2-1ad8-4178-b56b-2fa957bf65ed', 6, '252cc5bd-12a5-4553-a17e-4b4bfe7b6a94', 1, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'offered', '{2}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'ACCEPTED', '2027-01-02 08:54:55.268441+00', '2027-01-02 08:54:55.313359+00', NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('a022646a-a62a-4dd3-8268-c3efa0cb4ab7', 1, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '5828e98c-acd9-4f09-8dfd-48ad6b589227', NULL, 2, 2, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('4748f6fb-8663-4d86-961d-4303dc0aef0f', 3, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '32925a09-aa5c-45de-aba1-b9949b409364', NULL, 4, 4, '{1,2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('4bee287c-50b1-4596-86d3-0421a5bf07b8', 2, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '32925a09-aa5c-45de-aba1-b9949b409364', NULL, 9, 9, '{3}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, '2027-01-02 08:54:50.547077+00', 'RETURNED', NULL);
INSERT INTO public.leases VALUES ('1409fbb8-c50d-4447-8cb4-e1eb519e1aea', 4, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2118ee92-812a-4299-ae1c-29899a435f3f', NULL, 10, 10, '{1}', '{17.503571514228597}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('530d201c-7ff7-45d8-bef0-7923ba768e6d', 5, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '2118ee92-812a-4299-ae1c-29899a435f3f', NULL, 11, 11, '{1,2}', '{17.483714543586807,17.463950151760656}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('a770f1ad-43a6-4c07-b1a6-3b91b336c72d', 6, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', 'af9e2e84-7302-44bd-be37-4768b25b502e', NULL, 26, 26, '{1,2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('dbfc5ddd-6fb2-43a2-aa29-df82eea1f39a', 7, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', 'af9e2e84-7302-44bd-be37-4768b25b502e', NULL, 29, 29, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, '2027-01-02 08:54:53.453465+00', 'REMOVED', 'unused');
INSERT INTO public.leases VALUES ('a8abdd6c-1636-42ac-99c8-5a6cfb4abf89', 8, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', NULL, '2027-01-02 08:54:53.795268+00', 30, 30, '{1,2}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('2b66421b-03ea-4b8c-9094-9062163bfc76', 9, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', NULL, '2027-01-02 08:54:53.795268+00', 34, 34, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('be3fdf14-cfcd-4bb8-98ce-de9da0ea169d', 10, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', NULL, '2027-01-02 08:54:53.795268+00', 35, 35, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('252cc5bd-12a5-4553-a17e-4b4bfe7b6a94', 13, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', NULL, 33, 33, '{2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('bd01c63d-8051-41b4-91cb-8bde031fd630', 11, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', NULL, '2027-01-02 08:54:53.885761+00', 36, 36, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, '2027-01-02 08:54:54.849567+00', 'SURRENDERED', NULL);
INSERT INTO public.leases VALUES ('70d44dd4-e749-4041-aaa3-64bb7a45f4b9', 12, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', NULL, '2027-01-02 08:54:53.928257+00', 37, 37, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, '2027-01-02 08:54:54.896428+00', 'WITHDRAWN', 'unused');
INSERT INTO public.leases VALUES ('9559cd43-4015-4915-8ed0-579d1cdd01e4', 14, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', NULL, 31, 31, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 4, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('f73182d5-c571-48d8-83c3-b4a507e77084', 15, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', NULL, 32, 41, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 2, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('a47fb77a-04d0-4b87-b2db-522daf3f115c', 16, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', NULL, 42, 42, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('5d33602d-2679-44e8-89cc-9b3092d732eb', 17, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', NULL, 44, 44, '{2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('dc47cca5-d63c-4fbd-ba38-076b47a09408', 18, '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '90df7599-2c8c-4d57-b008-5321ef28512b', NULL, 48, 48, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, '2027-01-02 08:54:56.993529+00', 'LAPSED', 'It was not paid in time.');
INSERT INTO public.leases VALUES ('9462abd8-42b7-409e-a1a4-38eb496c5db1', 19, '418f3a74-cc28-4302-9128-8eaf246250be', 'a8c10f38-68d7-4270-8002-d576c8fed533', NULL, 52, 52, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('9d034cdc-39da-43c4-af72-4419760fd6bf', 20, '418f3a74-cc28-4302-9128-8eaf246250be', 'a8c10f38-68d7-4270-8002-d576c8fed533', NULL, 49, 49, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('c01a74cf-bac1-4401-898c-20cef7e94f5a', 21, '418f3a74-cc28-4302-9128-8eaf246250be', 'a8c10f38-68d7-4270-8002-d576c8fed533', NULL, 50, 50, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('3e1d3d48-1c61-41ee-92dc-04cdcb9b6481', 22, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2b84c48e-7a66-4da0-b22f-abd724838e64', NULL, 60, 60, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('ba651d94-7188-4c32-a8de-12a88b28926a', 23, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2b84c48e-7a66-4da0-b22f-abd724838e64', NULL, 59, 59, '{2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('cc2dcfec-07bd-4638-8e16-f5f26d562662', 24, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2b84c48e-7a66-4da0-b22f-abd724838e64', NULL, 62, 62, '{2,3}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('84bf3657-97d5-46f3-87f6-91e1a6f7b890', 25, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2b84c48e-7a66-4da0-b22f-abd724838e64', NULL, 61, 61, '{3}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('dd3c2aa8-9218-4951-a2ee-5599ec5dfffc', 26, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '2b84c48e-7a66-4da0-b22f-abd724838e64', NULL, 63, 63, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.ledger_balances VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', '\xff77fb306402a2bc4894ce7a095369379f8d67ea8f0457664e458c078be0ef3ad191fd74f5a95d87f5e69106667befaf4244fb9a2ff3114fc20b52de3958e91018fa0da406263651b0db6ad8ef5c06c46a5aed8e6feee460024d6ea72e1926929d4e1da081b0db07fcaff76fd282c3ee41bdcbbe2970b3551c84cd302d3c8f82e78e00d040c485cd30b0e904a74cfb9517a5f52a504a62b9d96290f82ba9c58af375c57a7e0f42bbac7dea61ba75f786716000fafb2fa1b8565696ecfa8a24bb8edf4b878fd2dc1395a4a3a5086a4b58346c748e54350cacd112c95dbd90d0e59faa39bb04d3a5222fbe144074b6289463daed2d74f0e9cd1fc6705f24b968dfd3358a3be00bf083f920d0431e8f5d34a49f73996500526ae6276ae6');
INSERT INTO public.ledger_balances VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', '\x53e4d15335029669e7a1abbfca3572b8f07dce2287f5ac96e879c975a129c016ec5fe552ddcdb4a580e69e1d1e9a5c9740903ec420307dd14aa71ab07674e82576864a727477f3856b4536ffb700b0835e9b5b2a8e25a7603473a843b18f64d9e1cd32f15ec8a7b81d888b124fc8e2cf131032b4adabf77f3540944a5d417eb2873ebd0be1bcb76cafd033104afd8b4944f94752521d647173380266acc01f3b0bf2d10accb562a1170550fb7224487d38f5f7cd4df302235f152fdd3f9c799eb40984ef8ade09622b3d20049fc90068256b8ccd8b23dea4425aab5c8cd96a0d89084868f5199d71663d6a2c56abbb196f3147550fa1a62473b5ae6c2f7f31342abec135a8724c35aa46dcc4407ebe7ab7515a7df412a085c2264373');
INSERT INTO public.ledger_balances VALUES ('6d6eaa6a-e0fc-46af-b70a-80a164300642', '\xd88a7140314f1a05bcdf79a154c58aa1ca6ab46cf3966833499b6416f100ff015e5e60fd576a69c24614bb271037053b8647a50e98e0151d00e205ba16cdbc4af73dcfd465c8ade554b4f4d8b92527381f0aec299f9f9b53e6684c145977291d450f85388041f3c38d3bc9ebabe4024f2701001e4bc4490bee512478735d5e13367132f13a3022f9e445c334726a2d55e2d1645810da9f33227f719ed8482ff7861439bb597de8ab4dc5b2c07a22ef31ba47e7d811194b44e887d02c943f8e68fef49d1285895127a4308709cdb035419649a22f81f8466ed1c59a3c389b05fde420a022e73f9c2d986ae4e6ee0e23a63bbf94a4f7248a511b4a939711c369782c7f55f793c29b08b4ec9fb6a581b7df57007dd06a0bb7d3d5d69ed0');
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 1, '2027-01-02 08:54:44.329654+00', 'CHARGE', 'CHF', '\xc794073560922003817afae345563a6f53a032d9afff217c21cdfc1baf3a3c1e0ce6bffad428590915ab4fce', '5828e98c-acd9-4f09-8dfd-48ad6b589227', 2, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882504, '2027-01-02 08:54:50.045729+00', 'CHARGE', 'XXX', '\xeaff079f73683afe500d5056cd9ebaa08f6853fd6a85008477a10825708f0c3f4100dad48594435702398124', '32925a09-aa5c-45de-aba1-b9949b409364', 4, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882505, '2027-01-02 08:54:50.045729+00', 'CHARGE', 'XXX', '\x1fac7aa25f5219b81827dcc65ac74399034f665608b536ee57f6c360997556ebe30e6acc26137ed5ed3e93db', '32925a09-aa5c-45de-aba1-b9949b409364', 9, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882506, '2027-01-02 08:54:52.222099+00', 'CHARGE', 'XXX', '\x795dd6f2b3a27250bd4eebc9573b1d617b68bdc28e4d70dab6d14b79b2a496e0e9cb5cb8df11f41ad50221aa', '2118ee92-812a-4299-ae1c-29899a435f3f', 10, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882507, '2027-01-02 08:54:52.222099+00', 'CHARGE', 'XXX', '\xbfaefe132b3606554526c8bc170f604baa27bb7b459f29d946157700e2bcd8b695b8e3cb9a95edbdf61b9fa0', '2118ee92-812a-4299-ae1c-29899a435f3f', 11, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882508, '2027-01-02 08:54:53.364563+00', 'CHARGE', 'EUR', '\xddb4db55f933d132eb61df54e4fe4ea0b772d6296a2141eb1f8b7533c70a0a094577b07a6fbf706fc035141a', 'af9e2e84-7302-44bd-be37-4768b25b502e', 26, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882509, '2027-01-02 08:54:53.364563+00', 'CHARGE', 'EUR', '\x7c2493624856beb05d56ae0b80aa1c9da8ae067ecb880f20b43789194caa43e47a4ac7692d75213f29f446aa', 'af9e2e84-7302-44bd-be37-4768b25b502e', 29, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882510, '2027-01-02 08:54:54.210267+00', 'CHARGE', 'XXX', '\xe44d1a4aeb60364f02a97b21bd4100f67305951c3e6ec96b8f6772dc1bc7a46495911bf211872565bda309bc', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 31, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882511, '2027-01-02 08:54:54.210267+00', 'CHARGE', 'XXX', '\x5824e78c95e37b8069fd1c1c2196aa52ac28a58651b8994b36da05dcd8d592a0afe4a25a4e33938a87a6e88d', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 32, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882512, '2027-01-02 08:54:54.210267+00', 'CHARGE', 'XXX', '\x910a9ef8220e14d385a278c86c8c597db59e8f751ec505bcab05ae1d3450ac71334eba9f066be8764d4d51eb', 'e267b8ad-b789-4c9e-8430-a1c88efe5467', 33, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882513, '2027-01-02 08:54:56.053078+00', 'CHARGE', 'EUR', '\x530109fe0eab3da649e96e84709eef7d558b5c4dae55663ff18f88b33bfcf04f8c381cba298578ee580cc6a2', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 42, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882514, '2027-01-02 08:54:56.053078+00', 'CHARGE', 'EUR', '\x5117954049fc35b4b3cc4bbfff22eda263abaab3fb5709c3ef60f95ed9e607a4983c4b0128f9917182506944', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 44, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882515, '2027-01-02 08:54:56.129882+00', 'PAYMENT', 'EUR', '\x79a4f452985953f2e571d7528599a4048232e7ead59ec3f7547786d65ddb836417bddac407daf8d6cc6d92d0', NULL, NULL, 'in advance', NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882516, '2027-01-02 08:54:56.16808+00', 'REFUND', 'EUR', '\x5a6459d8476d3b57e498165a70561b4b8c4075cd2d1b6ae230c302d2a0f579871d038f9ef549c1309c6895b1', NULL, NULL, NULL, 'Paid twice');
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882517, '2027-01-02 08:54:56.204591+00', 'PAYMENT', 'EUR', '\xef05a8081ca3a400c125ced65fbece2d413d33c607c2d6cf7b6ec21ab3e6ba6a228654a05a8a9f0ae9a67786', NULL, NULL, 'a part', NULL);
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882518, '2027-01-02 08:54:56.22996+00', 'CORRECTION', 'EUR', '\x49969baf069784aefa57cd1ff34e22067aad7cd407f2361e6f835baecb8fa5bfb7b80fde1a64b2abaa89a43c', NULL, NULL, NULL, 'A mistake');
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882519, '2027-01-02 08:54:56.263132+00', 'CORRECTION', 'EUR', '\x6246545af4c7f6b265886a4990613d65a79305de96b3bf25acaee1ca93edb193bb50ed77754dd46a1624d370', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8', NULL, NULL, 'A mistake');
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882520, '2027-01-02 08:54:56.86148+00', 'CHARGE', 'EUR', '\x244c217a4135741b2e41089fd6ba18943a121e999260c0a9e803e72fe3ba6fbf6884fafdb48229aadd31b09c', '90df7599-2c8c-4d57-b008-5321ef28512b', 48, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882521, '2027-01-02 08:54:57.889427+00', 'CHARGE', 'XXX', '\x8d9ba8260b19099b3437fc878fec192b4ac5158f0fb068c5d621a08a52d16e411492ba580cbe066b5e6d0825', 'a8c10f38-68d7-4270-8002-d576c8fed533', 49, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882522, '2027-01-02 08:54:57.889427+00', 'CHARGE', 'XXX', '\x2b660762e4b620865b72c31ac0b189417766258e8fbe107fd3f855932566ea13372b166fe15cf855ea5028f0', 'a8c10f38-68d7-4270-8002-d576c8fed533', 50, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882523, '2027-01-02 08:54:57.889427+00', 'CHARGE', 'XXX', '\x7af97f190fe9acee64dcc5cb4c20b27b70afd8a2436f61aeb4210c9d221a3eed36f077e6406145f52a8cfec3', 'a8c10f38-68d7-4270-8002-d576c8fed533', 52, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882524, '2027-01-02 08:54:59.177401+00', 'CHARGE', 'GBP', '\x06cec8ebf88ab6ce48399b45c07134f3da6f3cf3e97404f4dd0888672018a4dd0a1d0e0f4c44754f894f250d', '2b84c48e-7a66-4da0-b22f-abd724838e64', 59, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('bd315377-1d25-45fb-bfa6-ee3578fb4998', 179888008882525, '2027-01-02 08:54:59.177401+00', 'CHARGE', 'GBP', '\x7ad25e7324bc4c6c1350ae8af4cd5b5ee34c1333f25791b4ea1090d35a8d287414ef6b443ae739e40d7e64f0', '2b84c48e-7a66-4da0-b22f-abd724838e64', 60, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882526, '2027-01-02 08:54:59.177401+00', 'CHARGE', 'GBP', '\x5375a02fe626df82f648dd748fa10ea06059ac1b41974f56aaba4361afe829d69329d45b0585d781a324efdf', '2b84c48e-7a66-4da0-b22f-abd724838e64', 61, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 179888008882527, '2027-01-02 08:54:59.177401+00', 'CHARGE', 'GBP', '\x4f514f4142aec5603e42c4977156db97a4991e05eb5d0c571e4642623635c2a2972333f7b5287c3ace48d515', '2b84c48e-7a66-4da0-b22f-abd724838e64', 62, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('6d6eaa6a-e0fc-46af-b70a-80a164300642', 179888008882528, '2027-01-02 08:54:59.177401+00', 'CHARGE', 'GBP', '\x80f360d2e7fc4b0a131c9fd457848aa09d78b1532b1bfed35d7f9dac9118732b8bd1ad6705d29be62e4a06ac', '2b84c48e-7a66-4da0-b22f-abd724838e64', 63, NULL, NULL);
INSERT INTO public.lot_areas OVERRIDING SYSTEM VALUE VALUES (1, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 'west', '{"type":"Polygon","coordinates":[[[7,50],[7.1,50],[7.1,50.1],[7,50.1],[7,50]]]}', 79664458, 31, NULL);
INSERT INTO public.lot_areas OVERRIDING SYSTEM VALUE VALUES (2, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 'east', '{"type":"Polygon","coordinates":[[[8,50],[8.1,50],[8.1,50.1],[8,50.1],[8,50]]]}', 79664458, 32, NULL);
INSERT INTO public.lot_areas OVERRIDING SYSTEM VALUE VALUES (3, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 'unsold', '{"type":"Polygon","coordinates":[[[9,50],[9.1,50],[9.1,50.1],[9,50.1],[9,50]]]}', 79664458, 33, 36);
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('1bdcad0e-4c41-44cc-82aa-37fedc49a845', 1, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":10,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:54:42.997369+00', NULL, 'CHF', NULL, NULL, NULL, NULL, NULL, false, 'P200Y', 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 2, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":10,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:54:49.039835+00', '{"bands":[{"channel":1,"lowHz":3550000000,"highHz":3560000000},{"channel":2,"lowHz":3560000000,"highHz":3570000000},{"channel":3,"lowHz":3600000000,"highHz":3610000000}]}', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('d0240a95-1596-4108-b37c-e1b9ee7c7107', 3, 'Kept', '{"channels":[1,2],"interference":{"model":"sinr","pathLossExponent":3.5,"thresholdDb":10,"noiseDbm":-95,"lossAtOneMeterDb":40,"power":"control","maxPowerDbm":30},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"lavi-swamy","range":"tight"}}', true, '2027-01-02 08:54:51.140968+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 4, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:54:52.583359+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', 5, 'Kept', '{"channels":[1,2],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"auto","workBudget":1000000}}', false, '2027-01-02 08:54:52.933702+00', NULL, 'EUR', '{"maxRangeMeters":100}', NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 6, 'Kept', '{"channels":[1,2,3,4],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:54:53.615357+00', '{"bands":[{"channel":1,"lowHz":3550000000,"highHz":3560000000},{"channel":2,"lowHz":3560000000,"highHz":3570000000},{"channel":3,"lowHz":3600000000,"highHz":3610000000},{"channel":4,"lowHz":3610000000,"highHz":3620000000}]}', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'LEASES');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('cf2e1cd6-75cb-4f64-a186-b71985ddd979', 7, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":100,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:54:55.632822+00', NULL, 'EUR', NULL, NULL, NULL, NULL, NULL, true, 'P200Y', 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('57107e87-ef3d-45e0-81a7-be0815c8cc3f', 8, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":100,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:54:56.624847+00', NULL, 'EUR', NULL, NULL, NULL, NULL, NULL, false, 'PT0.1S', 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('418f3a74-cc28-4302-9128-8eaf246250be', 9, 'Kept', '{"channels":[1,2],"interference":{"model":"contours"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"auto","workBudget":1000000}}', false, '2027-01-02 08:54:57.023732+00', NULL, NULL, NULL, NULL, '{"frequencyMHz":3625,"serviceDbm":-80,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true}', '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', '{"reservePerTransmitter":5}', false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 10, 'Kept', '{"channels":[1,2,3],"interference":{"model":"lots","lots":[{"id":"west","name":"The west county","reservePerChannel":500},{"id":"east","name":"The east county","reservePerChannel":0}]},"bundles":{"shape":"any"},"reservePerChannel":100,"mechanism":{"type":"auto","workBudget":1000000},"maxChannelsPerBroker":2,"languages":["by-count"]}', false, '2027-01-02 08:54:58.648704+00', NULL, 'GBP', NULL, NULL, NULL, NULL, '{"reservePerSquareKm":2,"reservePeriod":"P2Y"}', false, NULL, 'PRICES');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (1, 1, 0, '2027-01-02 08:54:44.800298+00', '2227-01-02 08:54:44.329654+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (2, 1, 0, '2027-01-02 08:54:48.895923+00', '2227-01-02 08:54:48.829428+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (3, 8, 0, '2027-01-02 08:54:56.111921+00', '2227-01-02 08:54:56.053078+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (4, 9, 0, '2027-01-02 08:54:56.111921+00', '2227-01-02 08:54:56.053078+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (5, 9, 44, '2027-01-02 08:54:56.276598+00', '2227-01-02 08:54:56.053078+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (6, 10, 0, '2027-01-02 08:54:56.902065+00', '2027-01-02 08:54:56.96148+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (7, 10, 0, '2027-01-02 08:54:56.95035+00', '2027-01-02 08:54:56.96148+00');
INSERT INTO public.restores VALUES ('recorded', 20, 179888008876737);
INSERT INTO public.round_documents VALUES ('5828e98c-acd9-4f09-8dfd-48ad6b589227', 'rules', '\x2d23b7c121e11813fd63d9f0a16fc05a271ea36bd6cbeedfe283881f2b9ad4c83909bb7b864bf65bdd4c4db198c3b5840ef693edae13ea42f8afef70db2f4fd31acc3c07f9507c0f1bb6bb0fb2bf00fe7b1ec2ad0c7b310aa55ae335955e7baad7af5eefc9a94d1bae66b9e649d48b643cd159720d7efa52f86072946c170576649758a35879eac3907cb4ab2b56915cbbcd4045af8ec45388a85c421f4731736bf53ea256fbbe');
INSERT INTO public.round_documents VALUES ('5828e98c-acd9-4f09-8dfd-48ad6b589227', 'publication', '\xab5673e4b1378fbc4a4c77beb4287ce322638d0fe73f4817ac2249662e30818e6e55533f138d8e0877ac096ca054f5c125833301b410c1364163cfdf91f8770f85d054bba38d1e98ec9a5d542211f6f9958b3268b74bab1c8c12e7430d040bd14b1b752702c043c2fa1e75f0a7eb5d48356a0a5fbc2f0c77ddf16ae744f5c73f54e363706d6af57a13f08211f1d8694bb1bf05f2b953a1d2d906c09202712d7727f31d449674d560e7ccdc26b3ed4a563d64fda7496a64434e536993ba6b4f6fa57b3cae0ba36f7c8d3caf4d526bccc1377f67551023d923c8900926c38ef034a6abe689da8c1c2c79f3838777ee4a488938f5cd2fdd2b1411128588a71c1a713a1fcc3c');
INSERT INTO public.round_documents VALUES ('5828e98c-acd9-4f09-8dfd-48ad6b589227', 'award terms', '\x5da40af42fe64f26211dd1302784da1882bb782b28eec0ac790ad298656f0aa2c445c63cc0c27c72d30df32f13877ee79e9f4de932569a2f10a894fec0194ef429802816f10945f5b0285d3abb10bc9986e172421df8c8dad031a447c91157adc733c568b19602988f4cb09abe86bdffb9fb717a6a71431cd35642bf2f009fdf7b55c20e6eb53a76d6a5808accfff270774df8a96bb063733213dc8d28a8a876cdd74066a3698307e843a473e5ffa431c1d961a0f3c61deea51058d86032488fe7462816186237548c');
INSERT INTO public.round_documents VALUES ('5828e98c-acd9-4f09-8dfd-48ad6b589227', 'tally', '\x33cadcd5a56403ba113ba45b55167fbde6795c7ef4a3cc44e3da39e2b75b9be567e61e16a3617f40c358ad3fa066ac2f10c12a44982b38a58620aea86c512281ff7aa51dd7f14a83bdbe7e3d00281c50f709ec8c8edfd4fa0f63f34ea678666fd5e60d20e9e63baff4c334403def471da3647c79b9a2e419d10e1496657a22e0a6aa07fda40f221a8ea6720c3dd8abd7ee5bf8ff445db33107a1bd292bc77aa47b88e9523206007c223ebf332b68d23c3c68b916944430af6e54094ee47bd2fc52b6429da173653102ccf0e3fd0cc28c9d787ec25fec8a3ccf1203c022c746d6f32c5e434c9d02c61a5b5341dc0b5e01a1d7d32ac1b4478b1641173eabe9185e0d2d93c54e4a42023f05277deebf4c3fc33972bb240f2b18637d4f');
INSERT INTO public.round_documents VALUES ('5828e98c-acd9-4f09-8dfd-48ad6b589227', 'underpayments', '\x6d6d9f3e0770bfb642262a4ff0aef61891e3dd9b3d10061ad50bd521c733ce616b5388202e26c2a0c6c84739ffa6a85bd8db1a870dba34d51cad4973');
INSERT INTO public.round_documents VALUES ('5828e98c-acd9-4f09-8dfd-48ad6b589227', 'statements', '\x31a928573ca31bd58bdf7581fac311c9dffc8579ef1150c2dd7f943e85e7592580e949e3535c2d123ad5a08d00bddd2d986a37cc2a3162c7a8e4a9a94d456872fd9a84cace577d0464f72de2907cc8522113a9b7c75b8e10565209bf57c13497b1a92fcc7b8c6c351def885b55fc025f6fdd155f902e1e3ad000580b607eb927a1d99e9502b0c8055cc40fe277bf2e79bb1f115443c07b0ad09db94508bb9231ea1b2e809d5d5484e735efe5fb559560136ca8ff31db24ab0e1e1f23e3e9373d62ec69b6f0e155cca3fc0170af62f6fdafab39244c63592ba3151583d2a7e27b7da61e4b07c7d35f7b9ce189a887691d5d328c6d685be30c10d34277d4156eae67443470acbf49362c2e85e53c5737a8e1beae');
INSERT INTO public.round_documents VALUES ('5828e98c-acd9-4f09-8dfd-48ad6b589227', 'auction without bids', '\xd2d97b8860459bac96f5b707823cef05daa6fdb161dd775b2032e2363f6633f36c93f5bae4269dbda7d71e5513137299a1399339c4e5aa20f898e90e9690dd608db926194d7d08d65c1de43eab65aca7a23dce9559e76390c1cc74a491d41426b08e9ee75c8d049a5ae5f72328dd40ef3cc1c0ee78deb3e1d46e97c91eec216707804b7b291a92c701208c65c6e03c9c55cc7ac5bf8ae016c9539615282e7c9644e2e484d42cb7fa1a879cde08944d666eef7be9c125fbd2c128d400cb178415b393ee8700363ccda2ac786b8e4d809ef2e91d9c07ac21ba60fa2a914897e3bef8e7922f73f0adad0946bd0441c77fda72d925ef05e1e422058b1e4cd9cb3e6b0660a396943cccc8ba798b3162dd285a2d4241');
INSERT INTO public.round_documents VALUES ('f0ce3be1-004a-4035-8d18-c69e2ab9a4bf', 'rules', '\xdfd68e89dd88f8c55b83abefb4809bcf518747460f240b8fd1366bba89420671dfe5e3db7b83c9d4441df7becf164ba9732e3524e220181c67bc899fc8f7363098953977c3a3e2d1f598041e94d94600f3bf88359cfa535a8b8d2b6d33656614c0a49beb96662cc8f2340ac948f977c4fbe52dd828b26521549890470300d093b25000af687ecbe774b079e3381c94781d2c8f1949941011f3a0bda52e4ca9db081350f9f8baa2');
INSERT INTO public.round_documents VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 'rules', '\xd30e50ae973826b10bddd2a4de375c172b7c26a823ff20d56d5018f3b528c033f895119cd023e912ce2fa866fd58d6fed6fdec1c7674ea8815b6e0cb6afd23e2c1532b8787a2d040a65b669571e21885197818fd4990d13ae40ceb156c5777d6d8e9303803cbc57330f9373e0094b9c38982d2360b106851ee23a19e642698b8ed9325361e055c5773c794d215d7bfb7d035cad6dc627db12a36d013c6b8e315eff85c35254cfa');
INSERT INTO public.round_documents VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 'sites', '\x3f40771899d297392ab5cb468193ba49a43c147bd9c427cac1582dd8912fb70157f3d253572aeda93164cf6f8b8f24aa1d4431eac397c4b9c11f659a11399a2e39686733500dea3621d96ee98c0435441b1dd6b15eaa30ec087cf9652568a06e06ed29e9fab8af49e41cd3ce203dcbaa055a137d193cc549ba6cc5a69df7bb2bf911f2b8d336c1a557029a2412143add4e14e379a5c151f8d74014692a329faa7580b4c1b93f0d56e5173eb37b812ce9747ad36f1a67eef0');
INSERT INTO public.round_documents VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 'auction', '\x08fd273ae596b47ddc134b32617420638463c93e5014e01df62a1c9d811d74b262f68a31874ebea182eed894e3876b309361cdedb0d58b413ead9c43a25c7c328f4163246175a840390a024ca0d37192ac5019b2a0dfdcb0fead49af53c4f7f2613b640bae441a441a847615ae905bc230dbee52d7e1695c495439982a7157426184f575bb2346d1ed8108d72892412176633bd0a7f3006824c75c282673c1d2e8b36c367c278e3830e290bb34c541ae29f8a520a024b6a21cb32b110f8a9c6abe984b80e7d446804d9780f30f893f9d4874917ed6a02cb4e5d61d290b9c095aea23592a72949936d9bb14960c763036e8dc966fe356aeabd63e4794d05758bb6fd38286dbe79313fb29f637fd9621fa53f89f4e0127080b3e5e3d7a0566158155d3385ccb32dbe4bcc81df610a9669ba847665a10f2e01eb2f1bcb78b1cea11726d60ea980b0f53d5e8a1b983b4ee4c9a1f0bfe11f062dbad6c74c34fbf71f48115fc026878819aaa53fc863a17617754ad51b22cbdbd805118f7c80c7fe518acb4edd25041c1c7');
INSERT INTO public.round_documents VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 'outcome', '\x522a61716e88397ff8b7cc772a59bbb058e73fdde1e72dd880ad3fb395b8a420cc7b74c758030d7e909702bdc3c5122441adf90efad4d9bb6a61934df79c2fa4446356191fa6852cf7d29bcd868d541ae5bdd50d40f9c1964eb8451b69f7f6f40faf2292e22166af7d39a20d8d5cadf2a5e2d12ade6b2d40def34b55afd41e3d7b0a7bdd890fc685a171ac4c45b502e5ae6830b8fd0a424c99f6ebc70a027cba99faeb2cd1c484a673eebe9c0b8cc6d17c97be925009c10ec9004fce593e1b0f89cc3f3259f5159d814e8f47219391211a4d4a1f9c22018ca4646dc09d219ba004de24224b2108bd2d88b39a6fedda0e2e7d68');
INSERT INTO public.round_documents VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 'publication', '\x1d1e3bfbd1649a4b2843b43b4fb5488b8bc53e22a4ee296af071864c059686e61d74b41ebb7942d3c019fc210dfd8802a78d598d709f04173b4d1ca017ac5afe4cdf40ee924b14b9243447c34d888ac32b6411274c57b4cf926948ff688c47b94a3c989d7b8a04cbf8155bd3fc69366b4e338e79cdd7b589ffe3efe1ec67d3c2db0b661b086f5c83c22bbc22d602a284a9c64f2522661d111f548ab5fd865105d2ccae22724082a335b6ef2413afcc6ce55184eeb6a3512ae5beeae343a2e3287253b0c51f068b492ad1c97216e5c3769d32e7f6451887578ec96a516150003ea7e6a87dc1fde8dd52a9a375cf6c438163fe07d11d618c7e731b617a54435cd57d77771e4d8c');
INSERT INTO public.round_documents VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 'award terms', '\x5b5cbafe13bba3cfd7d4ccb8247d8661cc0a54d6337fc2957bc7d6a741442790ae75672c3d4d349dc323be308f40b2f67baf3e574dcd08f5351ddca5fd15743059bd720c36a33731d84b64881fcffb07b16aa777366b6bdc55c492a72bb4f2793487fabb7357a4e81c0a121609ada1721e63f1114ac2e497ce9af3858a567412c4dda43a582aefe1acee9a67b124f211b2383a26d1bee4706e7881c3f84832c92f85046b5a036d7cbde5dcab42b00ba52a5b5f7421ffbaa3bb551a5feb0496b5d02817189357e7c7ef6849a004853cf044b604dbe5d9a3078d7e674be02e5cbf2592c4a4a9149acdc87a');
INSERT INTO public.round_documents VALUES ('9dcdaf5e-4b85-45d8-ad82-1db377acfd3f', 'rules', '\x9d533f75c10941ce992149def6f50df6532e7a5ea99a5dd8f6a175c28cdd1475b2483feb00e2d2db7b9458380d1da6d9c3db8ae5a067f53d2dc6c308fab3a5f4b189df79b78177e5ce0c07a829c4d2f0c776786c3eb18276d1c45b253d5f5ca5b279e39404700651bfdfefb6fb928df97e4c567d96b270cedb53601b618ea087f7c67a0591931e2084fcceba2f4109831e20ef7f5b61d9a3127bb686e87e59a2b06f047462147b');
INSERT INTO public.round_documents VALUES ('5c857400-e9a8-41f8-93c9-e7c876307a3b', 'rules', '\x81b7f362ee8fd05fee73a4c5339e258e4f81d926e8adda9fc50760591105660ac2e2dc8e990d9c17b2a6f68c5b4e9724bca693a857c9f4f70b2e039ae788dfddf7f93343852de4be6b0e222a94b5b0b789208807f1450d795d58a1fe38b6b602386ce2e510d1b11cc15508d48bf722ff541cd4c374178f27024d0a693e4a2e05596f7914bbfc19d2e6f08a3fe78b475d733bebc38de12ea3ca91591919b01428e457512cc770b0');
INSERT INTO public.round_documents VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 'rules', '\x2ba6d69c7ffe824c3c26013d46bd72ba8122b506d782f81979d090e25dc637f52bbef488c1ee0acf4a7c829cacbdf74a55e1342945e82cc317971d8a2f3cdd380d538ea7f0415228e02b4387c97359c02de618fd1e6851a5e9656a5238d1bda20e699ed449706c71f6c51e41cb9181383fe1b90f6e842fe70ffd4a3b7ca7a4f7af5f56958dcd0f77f0262c9f3a4d7086c043cee1ff8abdec24eaf4d95f3c41ffdf9b505638e02b475262f54f2c6f7944a9ffb03e9a96f50ab4168a37831780df10c61a299e50cfe3c776f79067a003e0d3c0ccc7ca04dc68998e38ab738fb7b4d3d988d2aa55f5693ba214c39cfe36e0eb0bc3383153a666d395b1804d53ae');
INSERT INTO public.round_documents VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 'sites', '\x62fbbaf7ac10726362adc9d336d93e5e196d1552aa6b7a5dc14db2587a1d41d33f31c0f2f71b7989ec450a678df8952d29bea6f586dcb174437fafcf2b26f2e0df6b0d4095257d1ef888f1963299f7cefca99f1149fc68fee4eb1cc2eff79310fa0eadd03062b0da40bd7df13ba653308a3e5b52478f330ed9bf0f74ca06ab67322ad3');
INSERT INTO public.round_documents VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 'auction', '\xb097a49e1f46cddafedc9a26bb52c703897e4513c3dc2f1064a0f5155ce15ed1cacb07aee536cf028b07a5cdf43188f3f83993bbce801b2d0438313b265e3f606ea8904bb7cff8f0340b528e5242963fc221f700efefaac0242df4a693641ecf0223a6cb9b006058458c7dce48d7745ca93edf61bc600f8946042731dabf1e99ba33e7a5817a1285730a338a053866b8b6057e214989b35104da89b16e2707ad628b35b375ea03542fb7d343b0b8f1ec52729e349ba0eb28813ee8914dad6dad4668413d70044b5ee139f48130dd4c16cc43f415f7521d9a9b1efa17c4924a2b78f335e22d693df18dd804613fb9c683dea170617862dbae5503d5d9e9097203e163caeb3c8c49f40c1efcadf067937b1ece76c31fb775341d89d5f8648b28950d79d7f43d7198b227a3107ef75078403212ef3046e7070d90502199816d4afed8a0a2d427dc92b9b1be2e2ba52b9e1a2e930560808cce6386c2eb9b808bef91737dc6e8afc2eb1fead951e65ef93dbaf0ee3e2bd9ddc9f0b7aca862310a0e7fd1906021c4994f9461607316e7d6b50ef582f70db99739b7a0438c6d8b4ca04133642f3506d2211ee5e115104c42bd90a9e4d72f9b64e9840239f55cbf66615a');
INSERT INTO public.round_documents VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 'outcome', '\xc3c2b2025de1ac593a1763726358c84d1521977df0fb486050f223fbe3446dca998e1bbf751909b28e7f84279aeca9920b0d1631476acb9b39b716bb476791bc3fda989ae7aaeb79fb3b1cca6d5cadfafb6f1a744144a2744059844ff79dc70a2a0f0b034c10b9dd931cc79e0ba4472415cc22de359d1e0aeaba789e6c3734ef24f2ffc546a37f0da8c1560c7fc6389470c66f5e1654aec0037b6ad97c92a971b1e0ad8e052fd4d5329eb6e7a4fbdaee2f2e522736084ed71a6b89eca60cd76f6d22d8945df98e3ae013093ffc61adfd5f670de9e7db4d3b06c54604f59ad9362b562c1cf0239f36ecebfa3a407cb85470b41ad5c49195995e94c2937b7ced10dfa22d801daef9b51d3a8a5b4227a90d44a782fcfbf13571a50eb7a994fc325b');
INSERT INTO public.round_documents VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 'publication', '\xbff853004c19d6a8a3ead0ee0188465eb95faf094f17841011b564a21504867876a0816b0e3d7c4c86542ef118237a9d81d4d914c1847ed0ff7625ee4a80379dcca9aaa239b53fac166fe3d5c6480b811dbb0c09589fdfbb855a16afaf429086073bffcf2bbf90acbb0dcd86fb38b68e74ad92d26463cd304b79b02a456bde760b4de5cb978a4129a6ada1713d2951ee809aca7a1ca933a576ce4d5b104afb470288a0f294d74df519a4c01b87f9f2bf5c54542527462611e3ea8a8df6827bbc4a7b555ae2bf5775531e1f309137d727c376ca0d46fce23e9b4244670d737fe173c1302e657dc3ee97a599f9ae0a7db2d1ff8aa4891e179289a86c0da762cbdcb0488f583f84');
INSERT INTO public.round_documents VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 'award terms', '\xb4dd883527fac575731c8f8c1d4603cd4009b2f94e2037ecff3b1ae75454e1ec6f8cbee9a5966a5ebc52911650a924e8aba2731beedf1bf5230f8f5863cfca9421f7e1dc36f17943b8765166b0a6a0671cf7e148f78fa8b6cc1911d6cd7abcbf0c39498718f8710d59d51af4971302a26377679d510a800af22a9746c272deb754aac35168061c242f5437559382');
INSERT INTO public.round_documents VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 'rules', '\x586b198c26455171f2ee40abe59bad5d3be989654d6c9fc76f575dd1491a6df2f8b83555f7a6d61b45c463ff21bf816a92d8a6fcfe2c15363395c813cc6768aed110bc3b4decfcce3d05cfa8a4d54987f8cbed47406f66db97494aaaf98b9c8e1cf6da308cf54ade9204c61f0209ee057942e065d670100808c2a039391c77585853e6f0acce48ef08e2fb6deef422ede8057a23444a14bad843e9a2006d61e635f2a4e6eab44f1df4680c93b480b28f3ca421e77d79df3aae344c2b0b60ddc43e059b750fa3ff28c23ef5a07d106e13439e02f80efc9405eb309775680d63b98cbd0c8862c14331898c6c957524bbbcbdfc20c0e87005512b6a0f07d28bc5');
INSERT INTO public.round_documents VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 'sites', '\xd963a301ebf7a9dc5fe73f924831f786c1d1d38e8759247b5efcb78672c38281977e40d85b6a81a3e35d1c4936c5e6999319c599d7322011c4f51350a8ce2853e4ed2ac1b8d72450272507089e48849f789f659182bc54133eb445ca11b7d245912371bd0b69d91ac00ee4f7af65d6473f17e48c430aedd462d6366cebbb37ece0a752');
INSERT INTO public.round_documents VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 'auction', '\x30c583ef10073cde350752b978338e2da7c7be202dc1492317ff207dfd8163625cd9be5a839190e9c7cf81cfcf620a3e2f0c19ff0eedbfcd064b0580fcfbc585af9fb4f2fe858b9942a026d44344ac8f030e0cd58ae4a69b4c3614a9c9d53d7f2dc7849093b50b643e418b5657e0bcd533a2cf4a47b853d1864061d67dd31b0e221b5a066e1840cf19f16b31f16713c49218e7adcad3528ba21522ff7da7006b7f00841f990f88970cb0875e1c3e81c9d57475a355d47547d07f036ec29781ecce4e061cd54b81cee803d2caaae64aa55aa23fd90e90c332c42ae5e4ea519a7f4e3c7173bf4e7e93e9ca0b2fa89dff177437836f018b7daaa783c409fbcfbc6f92474af77610349f4d7c8ba19e2b2261b4586fac49bb7f6b179ae553dc2dfbf8066f67af5e7ed6fc6be25d66ee86dd607e1619b705b351fdc8769cea0e181f19d999df91c5273ab488340b8bc7b642bc8ec2003f27c51a3d965058c53c8a6f3650b1feaa7736355906ebb4ffe7b049387ce9555ca7b822f5797ab2ecaafa6d34aec6df14c672dcc74ffc434d1fb258207320a52ec7d2551d174942347779928bec1e0c1d2adf18efab8500b5f9fcf460f4ebe4f96945e029ca6bfa80377a8db8b025');
INSERT INTO public.round_documents VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 'outcome', '\x81f7dfc0dbd3bd67937f0b5f35bedb2ba7913544391ba4293cd1ce25be8574465747d02a7068723ce242b0eb991e878be3c7f4cb74f4b3a6fa903741cd4798bcf67c89c87ff09f0e964a10e812ae565c957f141a784f6f8bfdd33fe680c8ff1ac87ff3414dbe7b0f8959af9b6ab65dd20a13872c3b641b6a28443f94f823f3d467162d0d5e1ccef1e2d9ecbdaa15fb2be741c1bc1ad3e5fd1e08682ed2547c6d649994de8275cb34d40db0086331ae23c36e7a21a47232d371e399c3005dbf34e47b5fd84c5d457943aaf83a93f78788280460aedaea696250f48b2a7bbfc3a06e77afb46eab9d16a36b6deec8a4a14a86cf4f2131b4562252e0c6d0bad2cfe74488f1101987e5281f631bbb76c6ae');
INSERT INTO public.round_documents VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 'publication', '\x40d7cc7d3713afd54ae80d33f96c9440f607873ec1ddf7a1d32a65403d6456664fd4d980046c77dd4ce2b4e6da2d43e89f0a1643f919615837ebec405fce5e2f93063c1bf10cfa44d9416c478339669752de52aa283f9927d2001a62624fec6248073b3a4b7a6b4000ec3d5ce9c11d06ad71c80ac7c7b8161f6b5adec0c623549f8d76c7b8d9b3e67c30d3f3a2596aab92fe8f9851ac75dc98128f5e88daf05c017f9cbb903cb8208a55c083aa5939fa33f309ec2b8e0cd221fe4bae7e5e0a4b56b53a0ed5832519e22917ecb6d3e322dff943b216716f6aa975d028ffc1d9aa860267381d9081b4c268f03bfbd7f3a8bc433b320089f80384728c7cf55caf8bb17b3ba3');
INSERT INTO public.round_documents VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 'award terms', '\xa1bbc5b9d50a5ce0da07fcab5695fd32464f63b06d4f676b4b658a556bd259a71eb5b3ef685d37d68e254fcd688a20633c02ed2cb39acfab1d4c164c3d74bd8350b6b382337f55c8def3a2bdc415e3f6f161733abce791095b27d78c591945929b8f01f9839d27e937324b413df0adb53f32156e610b158ceba8ad636994c95989e89bdd628b12045fdef42edba19c689efd46f9fa40e5d15ac114e557574a028644a21643e3ec5964483628d68a79a708c48efb28738a99257d341bc935c9b17bc09eb0b7b956b104c2320f17b9');
INSERT INTO public.round_documents VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 'auction', '\x3c8f9eed1e01dde78b521c72a88f037937bba07a05cc3aed6cb27a96461c726b22dec5f0dc32f1199bcdc0cc95384745dddacc2cb89b0377f8e21003d49e246559923f7da8967c86e8f5ad1bb02f7f91d4295953ed4e05ab48323322fec06b10f922687b09527bf825aa93009a8aeb0e284a30ec74a43acf214d7d825d134d6ac8d25a06bd7b90831b404c375c731f715363e934c051dc9acf8c9a297bf1b52acd5967d9cdb667e46107a4bf03d25d40c87e1825ed0e430fdca33ebb35fc6c3d971223cb296b0e2736394fe6d32da740772bdaaf361588c84622345ea474bc8e286e09c9669b3a12a40cc4d50f803e380b39fef436b14aaea7d9da1fa64ab2d3d0850fea7b44eede518e0bee2aba0564af025e5300017072c4b4edeb59c2ea4560ef56ec6455608789997e35739a56882c906c044fe6d3b9897846e11a1828e2ddcc420ade50c6ae6d49400009e36c069f227dd8aa19dbebe21117bede47a5491f87d96e01d700580051c266e329098a31d06a93896c3b74c930e8ac9f876ca2a5d3de2a56c651736c8287b15e17e5467764c31bb1431392e3b8a5fceb41228d6ed19eb5c9bb3df472104fa665917d9bcdeed82a767ae014509d3150417d91270ea3893b628d0c1d671b3c98de6a8482234cd9712d1351d3547419');
INSERT INTO public.round_documents VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 'outcome', '\x2180d14136d5e040af91c6053f23e1823622c0f15ca947bf8883dccb247b525e1d735b7e793ce377c384c6f750c239ec53489544072474745271adb6437d6b5e06775f7e73be210ad149260f68e94f2903eb43c94f15c290de9be2257f64985ffab36103c6d522d52a09c03dcd94c1ab459d19e153d52556eadc79fc0e07c77b6aba2966019f8e42c3d25099c11f534aebb873e85edb1af305514be601fab11bce8a41f4bd518e96225103dd0d32612ebe6c0b6a0eae6dc749bb97a3bfb2ce09d59468130d7617b8d0c51de73a2ecb909feff4119fc5febc8fbc98e74f89beb98591268aa2d275f6d82c8da1d7148093fb3d0fd0013d5a0f864dff240432881f03e42c25134bcf3795d6cc7ec691428ce9f6ee37e894d92450d6');
INSERT INTO public.round_documents VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 'publication', '\x20b86c7954f68df5a3e73167884e0a9ae7c119430100ab65a3351e7aacf6b7fc45400fbca12c2a102b8371f96fbfdcbb0bdb9a5558f4fbb559a3e5eb5b0a2332b92f810c9485cd4b9f52fd328c696050fde94d27f62aa9b9b5d7efc19b32175a18d094696315e79b5b0728d62b8ea4952a1dd1ca37a5ca10aee06a62c862757465a47f6f151ff83976248aa1e63bc7d8afc3c1fe6ca972f22a7d504a4bba122f5f1637c97d9d79d69f2b659d52e7bf35684a6f59cb823547e98fe41b618f2c5973d200fa5d1f871a425edc9a8c745a152e09a506a4c197d9e1cbdc9c15ade731485c2250936f71931a9af8855c6a658d1c0f6559d66e6889aa4adbc0d13373a818e70615');
INSERT INTO public.round_documents VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 'award terms', '\x1177766afee65573a291b483375461ecd03d799b398b8c6f9812db0e71b8d75bf21a9b6afa7e20994a68877cbbe89da7caa805d95e6288af437839f62447e6cdbc9adfe62ee6f09387bf2873df561cfc19cd2c4e0d556b5b53a24e357a47af5651567be3b90cbfc9598ab8abb56597f105ad091720c818e5e7ddb22a10c08b2664caca4f52c57e34515fe57f35311d8a64f606a6b89fca83a84af15322acfda5e01fa4475fc08bbae608edb6e5e5af8843c441f1733efa885dd1daf3ccb86cb5f943f7b64ff82ef0d25608687a756183e9c72105adc4180550d2acba21cdc4d8a2aff0c83ca0456b7775d54607a7fd');
INSERT INTO public.round_documents VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'auction', '\xd3949dc0c41dcfaf15e484f6e21b5ff924ea94e7750263c9f106a5bfa8af0833f6c0123bb37c1420899324c24a2630d16b77570fe012a329b8d50d1f5763732d21fa62cc8c6a8a14594dfd4ac8ef91df6315b241087dbd0dfa0cbc389adfcae195698e9a8eed48e94dd64827b0b66e9477f904858f344fb70814d33baeaf614aa2fda09d74bc0d122c815f69d44f3be046257d637d83530df2c05fa2ba731d623e9545362046f8ee64662eab0108a73bf382e8e2b54f81bb6fd9f12783fdda9dfa22d8b754633a38880003c7f94f2ed9e95ea4a83fd3db1f717c935ff8407b0076729b45e584e9e863505c80543be6c6e2f182c2379eb5b949ae01d3b4483b7f3a3d5601b963cd2b756f5f6f99799845a2dd799631b8433b953cced2af246c589da50c937433ba564f3c137f21ff091ce7845114d639484cd4da9dcc8f9b0f1e2490b8f988040f2949c1bdb031e72a3385652c137403');
INSERT INTO public.round_documents VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'outcome', '\xae837bb5944dfaba4751bf582495bef9012790053d6b020350f3d577b87e69b6e0b60c2248227a3c47bdc9f499bdf2e15d0fac1ca6e6935dbc27d97aee27c9812b5461feb38df1663bd259ec16ded5907007485ba683c75da8590b1561d886a09fd30463bad7f25613f1773a998d1d6ee7540d1b5b8eb1cb2976567c1065ff2f54c16e39f531d35485c05a877896c633051925a2caee62ed07a575fdd4093c3ff8d4b3297b11b7dfd95ed6b0656cc482dc6ef09336acad1aea845f351ea0d7b8dfd7fe2b0d2e00c6218af8b929cca0c93386f7b889a28f4bf1465b659da1a29773a10fbb860f71efcc');
INSERT INTO public.round_documents VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'publication', '\xda9382a06529287743afa3c8a6d16d5279254ac550ecad73b92c696da8cfa00f44090f510e6bf63cb18d59eda061348849dd49679f727fe9ffab9084d0e80b603766c9fcc9e2629d7f420a6e4bc84fecee7909b8cd68d01173289c5437fccc7ccdf164be6f40f5b7f90046115c5791df05b7290d2bccfaa53dc45fbfbbe0feddd621686268b0161cf22bc0755e857f4c11a41235c03ab8a9497fa357cf2a1491adda88fe2d5d5e3917fc56c008bff731e5ee2fc20958624ef03231de4f10a1af87012008393b05732dc2c3cfd9b1e0c956ae025480ed1a56a5548ac3237c4aa5b919dd52adb7ebfe864fb42cdd97af3868c396c592864b7211524601882c397418193c');
INSERT INTO public.round_documents VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'award terms', '\x472b1dc3939d0320306dbc29cc5d85404c96392675d8531d6aca9fdd0e3f3f97f129bf1b800d1a7db8f84275879f9ba63a42c98b26444d3621650bee5281874cd4fdb99d1847b1d32447b6ef2aa34e802b1b7bf03f1030a6974c3c53856e3091d649264f9e4601dec72817c6af84e26f33f8f0466ab68277ad722d8911748903fe41de2c19b5a9d52f162320fee627ee2a2adef93175f9e23225bacb12e9d3e435c702f0f5f69db614e827c3e7842f7832b58b06d14cfd64584282e771ae8cc73fbbe12810c9f9c311811fcd0cfe9404630bec859727ceaea2e23aedac199a66326bcad6b6');
INSERT INTO public.round_documents VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 'auction', '\xbda59248442104d8fd21ce6b836101dcc08eba825afde401b9481c2a5ae132fde7cd5204fff2aee327205c095aa6baad77241b4ef7918ae9d45972fbfccc0e5c452866c67523d295549ed18ace3bdee8f3950bf37a1821e27826453f2fc1e91b7d3d30ac44adcfa985a15884fac59ead48ca1b99458fcd0d0663e6d35b976354f0f5e0acf42fb1d2149e194f3a043791d88b95814ec257868bed1ccf8daa3898c50c69ad5423a4e41cf530a785160ba9f0c6a40be3eec644762f02151de41e6a50114be96c0622a909d9203de2adbff514bcd0b34162753530c774fd96e18e13d1e9d636fd95cd1865231425aa2c9a7f49933cf77b9791aef6eb76585c8617166ef210abb0ed38bca18b8a697cb5787e4397ed1e79256936fe3a7591fb77a7b38601506db53f2b12a338a37cc5e107061106e630a588d8073372d06c14665eabc941ade5eccc87940b4e3ca0e84564f0afadccb1a129ec85d95f571b482a931c472e4c425cf27961254b3c5fd25d60fa3bb2d4283021a7001efdcaeb1743a08b95184564c308be518cf3914599cf4e72c01bcc852a5ded7a208b3bc1b0a3abfcff87dbae48588db7c605f2b8a47907f8a3c866a75bca0a4463db1359aeb41071c032d4eaec691a95cdede1cb25a0df4e0a9c1ed1cb70d13e42166fb15c34709bc53a8a7717a61344a9ac11e8d5d7a281b1cc7c01a0af300137cbcb1f75e90f09ad19972c5e6d71aba15f57a93ae946505fa8dd778858dd5f311fc0ae4464fd750c78e14b1308c2d33feb7a9752b6ace065ac72f51e9bbbe3d421f87845bae7007a2644d81630a0b0b8ecf5ad8db42ea77c6b8fe0dc20e90eab101c237211f4c0538127fec7f0096c18c178a1d66a9db45f380a597ad5b97efe0e51b93dc025d38a6e8bd56b0c6356178e1c6c9ecfdd8316e29f085caad342c8473e1d79d5059836ef243e92bd2b2621d6d85f6fc026ffc91f6c20cc5e8f41031de5e9c112c23e3811f8b7f02a6d260a18fd3281770317715a7a65966863bc6f211b838a8c65e596ba34b869fa50fe25266105cdf50b36712c70f1fb55282bfb8940be04368c53ff14977e2e9cdaec06c0042474fb5cd9d1097d8237f7fbb381e69f89b0fc2cd113987a3f378bee625aef1eaaafee42a0991735acaa743c89ed7c7146f66c153c63234f502eac30204d4f7ae466665462ff6a497b3b4b36ec39c66f3739f21efca25155f735a0a4461fc2109107a2ebc91109e15fd7f7074bc158711f0c613a8bbd58b84f7c6a0bf29172ef27011291d02e26199979c2c13dad03ebf52ff84857b79912a14f382962990ec8a5bc07a6c02c5c29b557a0526f45e3719231b6b2bf1ae95fee9f203510b1005736807b6855ba78af5979f5ef072c0434fa50800cb3dcda23b0e5d18a7584f4983ddc1f79c73b2aba9ba6cefde2afb16e5742ebbbfd45e2a7ebe03864d6357a73fc33b6518a71fc7d2cb9fd1249b8656b2969284ae40e34a8705603afdfdbcd43b2d8341842859276e4a2f429209cd81d6ddcf06d69b70b7dc94e61873891a94a28be515c97a3fbc796756b139f459e7bc47c13f82631501dc7f36b3f7912f7747f8b1bc43a81');
INSERT INTO public.round_documents VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 'outcome', '\x9745946e2a39650e893f5ef7a5eca0f3a7d01ac97c90c78b5270648760ca78fe105a501bbebe3425ff6eed7a65e2d6a38dfa5a189a405f06184aa92691b5949712e1c4818cae866baa72d6a44fa094828e0b21ad5b3f4dd46cc596a623ae9bfe8494ad9584f533916e79cce9cfb0acc1863673ce250d3a684408f90f1b0d61b3d3d932f920a7c3f6c65cf19940ed40d093d8ba3c2c888422d688be12fd91c06ff4031597e83129d4f6a60507de85ff7d0a82055d35a38a586fc13369be3612eaaa4da5dfc9958e7cf9d77714d21cb6f708b7cfb68e26b08b342d3891b54f318a9668182975a5055e200b3b7e1adb2e483bc63e54d7068eba572e90ea4f42f93212bdc0189e01cf2a98323de30d644155b8bc46b8117d1085069790d5c8b89857904dd8c04580f3789a09028cb4dadabdca64cd');
INSERT INTO public.round_documents VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 'publication', '\xe52f8e9047f489cec99688c16b4c5e55f1cef95276c410711a7bcaad38cb046cf2c46c91b88dfb3bf74d9ce80229e3da1259c524d3fb9e3eecff0d7f49d0662975d4b6cdcdae02e7d89a5d485faa33e125ff5db4d7cd3e38edcd983ec0690e3f917be4ba26b3f03515ec88936a77c9f5a42a15760b91c430b7eb2719d6efd4bdfc446f12b7971c5d17938c1bbcdb8df0d002d6b0ea8d8251c79ab1fa67efd62b191db1ebf74de0d7fb3eb2b0995bb78c4cf71569be5531e87dcbd81a41b96e455c903af986e7c7a025bad65631f46fa0916ebe2bada1300cb791900f8505083df8d090e3e155a0b6d44c337d9da9385f3895cccb494f6565a1db56a849d5642980d617bba7');
INSERT INTO public.round_documents VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 'award terms', '\x3688b561003c1f0dcb1505fc9e185456a79bed79ae77616a0459e74336bdc4bce4d97d9c87666f6be1d7459e57fde2237353a177816cce52faea3845dfeef4de42ea71b68226b48161cb29b8340034a9aefe92e1bc41fd2626b5c2c88bd0986c9a53f3a1e48445d698fa3b07db46e6a206143ebbfbf0fa3dfde03a1b0b5a33b562be1c02d9e2fbd734bf5d9661aeee0eecbbb1b1a9fe2fdd5386a53484d073e8003c2a84cad91ffe082b687fcecab2db76c20c04cee6889739d9f3e3e721fa6ca87d0d42d49e8a36d8ef2e95b81dd87799d43c395e4ea984a3789e0f2579d491e18c286dd9ab431f98ef50bcf0698307bbaf78');
INSERT INTO public.round_documents VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 'rules', '\x3dc78fa7b183303e81857bb30344c894854d409137e8403a51e69f4af1443c85fa58854a9c6ed47e14b2b3c5dc37044995fdd7bac1dd41f5cb5443c84a27d34a08b5d0df5afff7d3197cf98d65342ba7186d29edb36375649b048fb612e69db4090c8dc30ef34d676e1e7311bc7fc2000fcd11a6cfd81217c987fc374dd71bf5a54135d51c05d6b710c2b3c3451a85f205710db97a0443d420a480de6d3c602ec0f330dec966');
INSERT INTO public.round_documents VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 'sites', '\x099b9519e70ae632d22404cb1cb5073c0cbe0abb57bfd975bef06022c2c4f1e33a830dae6d0bbb2fb15abd2465af03a490b96022951e2328811255c600e165fd5cc11384f17a7c45a9030919259b33b1d617ddf917e2a058bea78278682abd051e6e7f078b3bee93f52a3413c02de38a39f171ea8f6a5de4d7e6ae0f268e8db2f4ccffe1d05a6921f766f303cf0e28447933a881e40a2b87ae64dea11f97858c9c71091ffea9ab47e02d393376f845363884e61ed36634584a5f77bb5c5bf2dbabfed0761c333fc4f327e16be3f7cdb158609cc8fde1d40e0c57b4c3408e710ccbae49d40e1045c237f9b6761ac986a6');
INSERT INTO public.round_documents VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 'rules', '\x584363628757dcf8d0b99f063a72758944ba426a52f183645eb515e3753d90ba99188db5b92b56603619342348b7eb1915c1d1e24208dec07e45670f056eda9b51eeee8c39b1aeb7686547c4acb9f3ecad3730af37ed8335a183482d820c1399fddcc3be7de7e691572002faf9761cb568c7e00cc4155ed1b4a0a8264862f79c58c8a78fa1f1ecae79b922cd20ba98a0058f4338acba6fa8fbd4db35328afdaec5414f53946ad2cf1dad497ffd7e0e6c4f');
INSERT INTO public.round_documents VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 'sites', '\x297f7fcdf1fe0c4d9f115f76a45158a6058e55ee8035f1d5ff989a672325b15077a423bd18b47eed2e93db57ccd2a931836c10a3d4eba94292ff65ec6ba0092907f168e83176ce878d37749f2ddf926651971714f8be3426c551bc9cd98bac41b5dd7e6318e27266947d7e4b13ec4d7f8bcf47ba7cc617d147ee5d76e589ac4df351df68ad95256a9ccdd1934c617cd6c0ebd3f79c432d74b3c9a7b0d1447fb7e93d1575d10cb265702da9befaa73ac93f0e740d3d537f7a0f4e424b07d6430e2963cbfcb713783e012f4dba5c701749de5eac77546a451b8905c8832eeb6ae92194a991a35655afc28ba422cf539a28ca0b7715a504e83484b2b46e036212');
INSERT INTO public.round_documents VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 'sites', '\x1fae790d749dc0e9e1d171b007b50c9f08b37d1383b9fdad2e85616b7996ab66d4f7c15a24f5451257979d0db97d1d453be361a8be82d499f3044366025667417752da3e1c0e626fefc5aecbae9a27ee9164ee167c487e2f59d021d4fe9c7bdd716d1b7deab51a7c45ae6325e9c5b46afbafe1d95755e5118f8e5e15240c9737a422bf5bf80c34d12aed515a3c93b600cc4da275990868162c0f7a571f2bae6a694f61c6cb49819d71bcc8c7de407be4d10295f0408edc3ae27e97e6a0e1da62bffa');
INSERT INTO public.round_documents VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'sites', '\xb06caf2eba90ff3fd40751b11b4b8b7597a6473c425ebbf74a80376bd0c0c6af6515eec64ef5d109a1343182954bfebb22ee5303e3e5989d07ee427eb19c842be9834a6ba18ed45f5b6a2831d0061516df1e7f8eb2ed6590162b6e36a1be988a75a8e257af7856e3f142957ae056d98426b14ac76512476cc060b75a587b774d');
INSERT INTO public.round_documents VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', 'rules', '\x3da2133ef80fbadc09f46ff67f5ec6aeb20ea50c573a162f07a846ffbbdecc07620c6138c5f667c44fb8dd42a5e0195764eb6f0504872e8907902601c891d06d5e376afcc54101a5430895f01edaa52a9e5d4e5d8a18b421193758bfd70c6262f0ca0c9468dabd546aa9bc121e30d7c76f8fe0797b13240e0fc76c49dac381ba166741d5862f06680a45174f6d850c110933f34a516e747402db10a2fffcb93efcec7db399d8ca');
INSERT INTO public.round_documents VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 'sites', '\x4855e14ee8c0fcdedd34806f3bfacabb1340b17063a8e33744e9cf766961594346d6ee4137449eb579ae271fed12b41904c8c086bcc458b27f28de457ef87f2ad3d58b7aa575a75970ed858074de084f8e970220b616d95cd42d8c001c401872b519fdb89392307e05b2f8cc947c1195d02e487cceb08a0eda69dfc0977f29be');
INSERT INTO public.round_documents VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 'outcome', '\xce64f14b4ab522787a1371f7a58e5b5a04273964257fd4f58ab4a0b20fb899b3f0819e339d558f276ddc0d4d6712b6e0246ae3ed758ec16c3d3871b9e685de766a739ac70af6df39bfa6d63af9293f06377b127662c6a6035c5e6c56782fc39e8e6177b9bedd7e6d4c00825280f50f642c8cea518bbb7487401ae07d5d364f97184e68809c0715a95537be5523c78fc5ac7801d1d7f22059988a1c70315c94f01991e0bdf18505098607fa0f970dbce2693b07888a1369cf2d0e498a54');
INSERT INTO public.round_documents VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 'publication', '\x6d7317f1565c63fcad53afaa1a59933301a7e6ac0c8eabe0edfe99f0fd09b2b8361cd66f2dd9eb42cc18238f5d0b56005d92ddb8e5a5b1d2bfa29220a5293fdf9f53449e7f8bd7d48690c8029d61aa5945ff43e02b9a2a91af3a06144b603d184691a8dde8e301dcf9d1509f2661f4836a32ca9f4cdffcf4a444535da8fa6d67d192dd7bee9e1fa6c6ff2b80f5bbe2c780d00bc8e910b13db4eaa70d9ee8b12a467c98fbc360e0084e3357eb491538da6cc2ba95648169927cb168914acc92d38fac93e7258e5384f03836678cdd3f1a3a753b57bca3ee52d6fb8185a52b0229a13d047162f1ba4b921b2597818424f6b11cef4b57f33dbe532fd9cedeed6669392b0d62');
INSERT INTO public.round_documents VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 'award terms', '\x64bee5a9b4f24fdc173743a8d3c49f0c66d66f677608df33e59056f2d37441dabb55b016a2644e5b02bdfbdfd2c873bfc34c1ed1c809e42390af720c05ea76f517629247c730bd48f844458b60649d8b0cb35da25730c2cffa0447ab5691bf0bdfebe0bde31254989c40ac22cbb949c8dd53ce100162adbd1970565b275c99f9b09733ef2e00e00d5bacf75fb4ec4d43f67cd3818bfe75acd50b656c381c278017f3a8b90440f75ac740804ee90d71e3a1eac3414bf75178b504ee27bdb967e55abb5f813fa3896299');
INSERT INTO public.round_documents VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 'auction', '\x4aa38d0ad9e5f8ae9871ee2ac5e2a7078fb28610b30a6cf886a8c7ff9da3a2b085906c602daee7469387f75da3cdda34c8f8ac6adca50626ae1dcc157e4a28f9ecd40d3106a560af32edc372803e6c3241d0b11075310e21a5ea9ce91c1cada8ae47cb46837f11520bde5943b602bd9cab34c9e9ddfa692a790a8f3bcccb6e9b850df3c592e1a234598e52c1a933aee0f9f1035455587a1de2983f21aa92c3326da54a53f3f8dd485b85e62d710c950917a5dda78dfca39ed8c18984f8d838e5f37cba3773cca3892f0e72f8e35bfc85c1891e5ab9e7937d21fe40fd6507dc153bf9a349986523cc2e2b1cdcf2013deb04bb8cfa72883c3cba1b0a6e4edad7eb37ba33852660dcbfdcde4f6e8a1e5dea5add4a126c478ee804edf7ef3262a7c15d4075ab3900427bb3662ec2a5115542a7539e3fbd09ecc6c205521e2a5690a684b1cac9cc27c4468c637a1dbda217307fb5ecb9485ce8460f29152dddc4f8fdec9f259cc11904ef7c61875d15807dacef2d7cbcb80db4d7e035efcefccc84ee09c52fe24e0d022ec0d777d147a9ce204793e97a9401e10fa573a3915ca4d7a675cfe87ed7789c78f9f375e040943009b04f6b4960785c269b531bfb6e64f768e86637f8addf95fbb601d6ec58dd0daea76730f37d94efc1458d0f1efafc906cd0e94dba51d176781af8c9a2133f5f2851fe9a83f79c69d41a6e539d54fe310310ec6e69c79de847ad32d0f876a9f5a649a50ce7be3d2402d5b0e736e959de0cacf7277ad68bf549ea372939c0ed11f21e094f8a7352394c022b63f198f02cdbab698d387aa543af3f67ffe832896e633a9c7135d7afc84cda7dce6631332ba5d74dd7f48ad6717302a70301d27e31b9c55e84a780f6d68881d0cbe2de469f853cb8dee11643571b');
INSERT INTO public.round_documents VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 'tally', '\x2857cde3df56c3c57d4816314d5f506f6a388af93e42437c44ccb38c78e9f59f3b04a969de3369ece02816ca91facadbb073b7a7a1c9952932fba34279c9c4b4d96cc96c5cbb67d54696abfa95c74c042826f3f9fba3a2afa1cae0ee2aa1f7f2627a8505530b01da636bae0c054e54e7de0900556dd37d25c8d063f12466c8b0d4a2521dc35f1bfdb5ec165fc55d9b919ca0dab9bf7905ab925b1a0cd5aa3dbf4a75f45adba9c41e359e3c5962d50128fa5609dac566d3c0abfdc9c4aa9891cb9e67e1b3e1a55a35aac80c85dea9eb2c266232eedd4df11d845a23ba4dca57ed315320ce8250517a7626b3ee478423d325a76ba82b8ef371b0c958c747f61c4c7df0af0300924ff0e6315fa7af34eec787b29f24e9b7b99d6323704da847a8b513e847c9ff56edbe1dd77cd2');
INSERT INTO public.round_documents VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 'underpayments', '\xc30ec31385813a6404185aa36be94ad3b59b3245d652c1ab98465d82df27d72f0abbfa902c0d9c78127a17cdaade96199dc5f4dfccc95c9a44ffa1cd');
INSERT INTO public.round_documents VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'tally', '\xc17008844bc8d8e36e275d94bb29859321c9513ad58f4e55f0f4aa6b387f4c19781b4ad5e376f9ea29517721020989889a3340b9c5f07e1b03fce02881a06abb9c987b566a3e471d8a6cc0ce7355bd2a2016d28d5e62dd2797d98b8da9572fb4c4d7abd56bf962cfcce54dc2394125190d44b28f46ab0c4729c16dc006836cb23f44bbfabc9eebb44d76fd3f2a114b344cb76d02d29e1c488697d44b0ae84fabf8d2e3bee6efcae4e2943ee3cc48dd9d23579ce6b49bfbe1b316f924fa59e2db436a7195cd3b0ed039476808aa8c85c55b862f02f236df01de0289067e361ca4a1f7557b53cc9f1eb152304d0ccbae53b6894e2ea0c3a976602d0ebfaf63d355a209393f0e76fce77e969fae8c3d53cbc80f6c615217fdd91a460c00804d6387276d3c3883bc1decb614e59a8340bd682757dfd060035d6b9d0c6468ad25cb626543d1ddb052ff2273e0804d0bc0c55a9481a6c27ba1');
INSERT INTO public.round_documents VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'underpayments', '\x3c688b9df8ac44256fff706c8a9f4f4a4e88d2512a85cf5d03ab4d4c6b1fba9eece35a2acf7d859c2a70139247e56645c3a3ac4cc29650c8b882d2d6');
INSERT INTO public.round_documents VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 'auction', '\x4a02e493bd74a0ae73571456697c9d7be0513be77380caed3ea577048164cb01655047ab18a90f2538bb824cb0cbd8b4e638641b90189ef65151da8ae3728002d69a4792aa3a6de986add4f4ab6e930418c617f88e3918855ba0b71097142520fd94624eee21f453eac0ca2ad66f6265b5efc4177743f8e99170e99b130f1e2b8b3b003e143c27b4d33957d1cc4377ec8869edfe4785c370ed94aedaea8b1f4fd42a104f6b70f1a9e9fd21a9b784c838ecb3c5d4e2eb50e33bc837b66e42a5d33d6fe4e8bb4620898e6c87151620318b3ffda5cc706a43ad5e32e6c09a637b2740514a429d41a4f1a0d26b02097c8ae7482513b2188a13b0742028fde2ee79464083ab4580bc4884ca45a28e3dad7dc8fe7d1a03512af2e14772d208b009cded481944797ba297bd0c6de507503e1e7294841ef3f76f4aba8e033d2afc209ecf381b1c5f89c971a87ddfb5ab5915a307e5b5bce746bbe14d7594bca9f700f8d840103c32a7642f06eadfd5da053dd8f97e19ebd07f553ccf3064365dee701e3e146f0eccb5487ad74a70efa638305c3e9642e412a039de5a0118e97d134465dc60a6c4a82df0e7fdf0a35857d237b6f411e5c15e1b799c0a6a8717ee93d754c49945c5c99398905b6903dcd29982fb859e59f07f4c5854da93');
INSERT INTO public.round_documents VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 'rules', '\xa8ffd491ac6276d6344c6053361eea2552436b56ca72269514b1ef3754ee39caf6f8cef327b8ac8ea5e66db32d60bded0360a15a8a1aa30c4c391915d51f39de53f5c6a572ab27d4cbf2c2d66a25f2702ccc2bc12d5bff3082fec273bff6159b5b55428fdd041472b0f219a8dd671b3a45830c8d92b0862c13356cff3a90960d615d8d3fe8126ae9b0f1e94354d4daef19d2406697d474dcd6023c31dc378231c0d5f38a5153');
INSERT INTO public.round_documents VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 'auction', '\x702592e76a4245b69b419f215094ceb2e4e37f7145137d9c8d539c5443a81a1f65452eaf808460fc6fdecd88f69ec1252d59329d603e7e75eb50d5d87231c0c249c3b51ee9d308ebdcdbb6af6b19f5fc379ceb130a3ca288cadc986bc2607209fe477f843219ff44e9e0c1a2df11cc6acd370d933a0187dcd49b2e06b0cdfe15541b561de18bdd24f84e2298df31a007f5d233ef7f5bb719837b19012d644344ed77635ece8b199fdd9c429f2948636f71f172461c826e720513be5b9b93b4467aa699cbcdb83333ffa3afeef9364d6047b92d1778e8513f10de3469e4a27237948bb3f5d5e725acae6fe9c1377a4e601de50db3b189679bb15c65ce71e7d271dde32a8812b627b651298d2ca5fbef5054820e308f4287e9a6835fab4a5d89551936bcd358b9409655b6a3071228c0e2649570b01d565e66d910fb2e6fbd067247d849e6c85d4db45dbabebc025d6eef9e05adfbb20fc2c4305dcbf41a30e2be9900c55cb03527d2372741e13297a33e1486107c9f23c06c0b8597b1bd9d5a1adb728f63662853520b815882741542b71625da4d232c9c87fc81abf9b1d2c340e6bdaf0ab78bde886343bb6d7f6757a1db6bcd9ca1c601b6da7a6cbaaf17');
INSERT INTO public.round_documents VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 'outcome', '\x64e140111ad91143c6158064b093196b3dc7a5aff0879066ad65c3e0ab1f46ecca0ac571f83244ebc24f3cf55225b6519ab237276be377e56eb764d2838d738114f2d17275e2a3aaceb5110b3c22bd9707f0a6c5ee56906ea116fa9d468a262f96b653c6e3af8419e7aaac3eaa7668747b0a52247b907fc73280a73476fa70297db86f2e314f727e149825a14b37664669adee2f9fc0afe78af2dbfa30184699bdd7197a6d1bd5972d97b608f8bdffdc19fcf6ee0deb799d70539e8ffb74b88d6efacfee1020f2a5107d507f5dd2d8a331eebed12acf3eed5457a75a37fb8fa05721fd8fd1fd71086439f892f6e95841ecb490b9bdb0e695c37931c0ab6791ce4e8d0f73465e96cf854f3051');
INSERT INTO public.round_documents VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 'publication', '\xb89eb78fdb10397c73e79c8ed5b7a1b40c990fba9cec563a0673e5d4103bba63c79080344a18bfc5132388081846606c44c1fd895732b8e8d3c3069339d64d4d87560139c6ebdc3361e83d248af355997fa533952890139876fc94f09211fb24d2ca8eede458c54d04ec7d5b30c78f897d01fa10f64ad1070fe69bc4a1800afe0c05a802425d685b881b03f6f3e8b10d4aef78102f5c7f1fffa5235dca5af8dbdbe7169be209c56cb5a193ac9c33d274429d873e7dbf1533302ab3a760b401915e64c34da7ec153cd8dfe61293deb09c851e2919a6670b5105b3c8addad92a7d77c37d74650578ed6022ab90ce3bae59b63c83d81e08b52e324b5fc4615d72abc53d338a0d');
INSERT INTO public.round_documents VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 'award terms', '\xcf04f5cc1639d666ad0b5e53d946ed14189f0a5ad278c79c86ba2ca2265149155778350a02aa3c302ba5030b67cb12b0fda5230cce7dca62e22f6a8e65c6c37bcde910240d06ec5074de8e5f7d92b5c00fe788de45811c5bb811f86520df02b1a2f289f231e334a90d2b5db75a691f528914aa7de877178516e91b746c7ecaea0cfc5f369065ac8cfed743583c0d00c1696f8078a03d36ea886da43f5023f6755331a5348272c635fb138a1cf4a0f443e43f4cb97f4cc55f1aad84c8bfe6212ee69d1ef7607bef843f72e6ad95914d31079d04aedb6f6320aa');
INSERT INTO public.round_documents VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 'rules', '\xc740c9dc194087d6ae99f0d74760003e90c517218ec013f654e5cb14fb61ecbb1d84c902162e1726b34685bd5d81d6450804b12fc1c945efb727e99d5d3a134085591167f95dc5d9f6d6bd24d4936ba3f4bdb8ff9b6ae5ea14d70e0ba9057b333931beb16264ca02decf06c3b0782719ef14253200ddf3780e2c13d931bdb89297b7291d632f28f04b99e14ec730d413d98a2ec767d922728e4bae3fe781daf1d72f2bb1b2c736');
INSERT INTO public.round_documents VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 'rules', '\xec746b34e486ace95befa873c89b6f5cb38c873d38c645f42e87b4ff28f87bc8bd173ed2b404e79dac42f152d744663488f7009e4ba187fc3cdc77ed0bb02db4e7d4d4cc2e23852e651d06af7282a3cf688653624e218e4db85ab9e064554fc19cb166ad11a2725de323313ec6413202b579981a84cc03711b89136bbd2f0b80ca4f4dbaa53b88a186c35f618de8060494c3771645ce41c94b93d14e99958950f018dd1e45024d');
INSERT INTO public.round_documents VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 'auction', '\xf2e8e50ccec7d45b1a31778472a0a92d55a525bee3871e5ab1cd3179652888931f3f5ca7a9d56f118fbaae14068f757ba7daf884d15aa406dd4afa6e9543ea9a0abede3d15b861b9e027dfe283471376cc00d8721d8c4891b94d5f848c6a96c5f8267123df177ac971076abf6962ac828842eadc28ede786a4e703bbc22852bd918138c9052a875cb6e7f27a0844390638f4d551fef713ad33981a4be66d833b8c756d97f763f613e6e58adc5e533d47709a29655fa2eabccd2115a48b6ec046e8cc35774cac3c29796069f9a62629769049c7283217a8d99bd9a10a1576cf5992bd6403b1d5f6c59aeb7aaddaa9fe932818c6f2e6be7b67a774a4dcd5b8a8c10a63f0ffb2b962c3dbb43b9b7e14f4b1eccfd37f578a210eefe159749865f4cdd1e3de1ed8d292923ddb5cb219ae979e8943e62562024b0bb2fbf6d86359eeec13b6ca');
INSERT INTO public.round_documents VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 'rules', '\x891869be11baa160c0abeaf18d58cfe6b9e245a70e84adfb6871f36513ae65af1683ede6f90f48d9ebba59b4b93106616068ec7798f74bd31bf6082efe2faa1c93b05a05866e3fb3557f29ca9bb25c409107c1cdc99343380010a9bc938680caffb15a4d00960837f10c5d40ccb54224d3b034e6f1c72c3bda7b8da52276eb907d7627225d853b11cf7fe16cf427ab324a38258565f11ece9dec6b6fe20372ecf1fba68b98d5517f172ce97b1458d31428169d5de48ec49181a482c81bf04e8c5ea59f130942b442b08b9a397f2acfc28d73115f86d81bc5b088a28cd6a317955a7f730923441a9974');
INSERT INTO public.round_documents VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 'sites', '\x32f483c3b0e234661dc5f08cbf6d11b7c52f2297e649f1c0a427bee3e9dfde4447a0bed2cdd14bd2f7313dc6887d3c408ade47e9fd65d92251721044ed8e28cae88f9c7a5ca8cc3100cccecfa9b1b4f77815a883d017ad8f965693dd170dfdc58fdcc14c36fd76ddabd78e4edfc809405ae2667c8235174a59f34fdf414629059d7f9b7f6eca530d125acafdad91f2406faafdd72d17c45fc8318fca8c29fbba4c8b97a55e5c52d5f21409d54942972b3d195a71b60916d9c06ac00ee94e9e5410f452');
INSERT INTO public.round_documents VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 'outcome', '\xdd932bdf8887627c280c8314621a9c5e7fde7ba34d9c3ab2a94ff8283c946cd3be0a1768face0e3142cfb20c8a3bd51b8abea958bfa7029c853676cba4ea3790d853b9bbaef522ad8876ef69cfd03a7b06fc07eaa66d51d38965cc788c98ade2cedd43e120f88b2a0769c7103dab8a1c802d156fd5121303a1e6061f2f2a2d9957fb4a7140270dcd6f0b4e6a0b4f84d457a8bcc562d239a816cd816e7eccce028e6a66fcee29fc73805aaf553e9256d63c9831501c02f9d61ce58599eaf4923aaa8ecff4ed0cf82d4d32cb03c3db024f2fe63d9ef8c1e1c825cf6340102dfee0cb6d5f3b6cfc1e93a7ae51662bea372fc8fc825e7f3f78ef889c0534751a6becc2ff1c3c591585996ec25f200bc841f3cca5c4ab910dcf7ebad0616ded415ee2398d5ef26b9c66206ce7762638e45dd0bf3f5aaf2e3ea3652a84bb10471d6e2356e5c8cf73e5c9ff9c5237bf5e93434b7ccb77130bfa6c983f086d5ad581b11124ce8cf019b872bbd4d64feb3f7b42e94b4c9e19ad');
INSERT INTO public.round_documents VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 'publication', '\x29122badfb254f5171442a4d811ecafb9789d1969d4a86a53d6035e5e0f959724cf5b5ecc00d39300706c1b9351eeb40aa533402b1692071d631238ac9408e908cb8651bfe91891a902e841db01348e230d501c92fb2305e9f07058d41debf7ae2bb001ffbd600daebfabaf0ae88483ec91354ad78b0ac6362d5aabe7f27c3c1b8375d18a97b5f900b9a80f4710fba0939071fa08d67136dda58a56bc92e5dc2f4c55ac5011e4e8a0609071f66cefbbd43ce051d57a4b3ad7eaace66bbc188421f4ec3c9064c3306a49f69483c4c637db06dddb047d7a0d314e11d49e6600fdabfcfee9eaf9ba5e6bd0f28ce6165061a229b99a292b9f1c85351a5644e78eb9b6fe192703f70');
INSERT INTO public.round_documents VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 'award terms', '\x6416ec082fcee596cdcf06a965f28868529e9638e0827cfc09af2cc5ce0508338cde6b616d2cf72b79942aa3802b070e34c0a3b788f310f01176f544b7ff9c1bf7e807b2081a5acd2c96dfd5d752e12c2e18c6f04f8091f6b0858c200e8d4f9b5291f7501f6db383c972d204d40d9e76bf5e5e72581faed3d1d65b59cdb55d89a2531d4c4fa9fcced0889afbee1bd6b4855dc3d2f5d1dbb2de5755e53ff6e9b8e8f20dbf9f6ddf5f687ee3d1f2de2c88350ce585b20a1f69d2469c5da7b4cc05bb8b3ab5a907c30e3fb1489f540010ad7303eb77d880b30a305fcd306b13c7dd41af8a0db3b69048cd40e1315b97bb75f1e1925a1489327b41395b24a11c51b818b69c69563bec02cddd288f');
INSERT INTO public.round_documents VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 'tally', '\x2b5f34a7cc48321f3260f31f013a2d07add6edd09988f958293d72c860763b07abbde0fbde9764d0d3aab6b70f6ae6fa842381b242a02923aa345e6a48c2e3233a59badba26753819ef87a995c7c933aa2f7b8956017c11b2d9a0fbb5c12c7acb818eaa3b3146221892d1e83da038ab403815c26995aad086afe3002c00698eec2303e8982e0db0ad45407283a6f39869bb7b4f9c9ff83bf35d1b805754fd5d70a4fa8d489222bd3db2d99ba63b441579ef50b382f6cf112bcc158688f456f89578f2472602651020afc4d09ab7a5f19ba1cd3bf9695f2044096e89159672f6ac2595bf3070c23325d28a004728891f81b0b1cdf115f141d35a69eccb9cf3b88656555af08d4dbc0e75980db08844785d928c47cad7355a07feb6bc512055f');
INSERT INTO public.round_documents VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 'tally', '\x80550e71d3174b73fe4e957eea0ec8f46791409cfa8555311ea22b8c79b030c0ce4c3fc2e89fd70d2230a08ba79e17dd23bb3fe5374a07297e99aabfbe634c403ffbda42f9cf7eba11fac8ccc8eab1fdf2843163bf75141615e12dead169575f2188cc683c60d6e5770b681a93fe1779404500964c931b4dcd9750901405685f50a1af7d67b563ca1d493f3f6af1bc88c0af47449a94a47224f14bf48ec19ab4421933f6d46d0bacd7f810a69e2eb9a379342cea77922b41c2fa827463f4c8100482f18914294cb60ca8491b7b75f0f8618b693db8efbc9286f173c48120e6be0dea9e9fb8c726c6cb594d7011ebf2672ec78a6e684b78be85878c5cc5f94a003362b430a24622c957f3d5438ba1b8c739395704757d677fc47549b55f0722172ac01b6b43099e1e9fd7375c2a1ae22730425d4364264783d6fe91667d954281d07c279895bd32ab7dd8f630499dd0ffb8ef93511d5522312a06f8cbdbaa591605a6');
INSERT INTO public.round_documents VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 'tally', '\x4bfce642d4036f352264ccc3c036c897dc0324e0abad471c29a269c0121766274925d1c6d815e934c5c04dffeac464aceac156847a827a1b3965dcb01c693181f46edad5bf6e02478789649122af7e61f44d75b00e7618bfc4842aef4fab2bd9c9fb0acedacd83a7cefab1ae159ca448add2ec6e6867d62347d38bc1fe212ad1c41bc356c6d446d19919d71a82d04a89aa404d311842092cd921bd9863df958d8027c3d2d47eef9236f41c142b496635f618c70ff8cba559fc8d9505e90066d0160d88242dc0dbe375989cb60ffaaf2cdedac5c3b6d55e94175c41565a7e16aff47439d89942bccf4f8c6f61b79526739a97062ed6f58f0e3698fad39ab4a3ef0b3595ff41ccea5c072a24a99c9a30196faba3eedc58d3c3d152b2eb');
INSERT INTO public.round_documents VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 'underpayments', '\xe5de505fa513459c1acfd59fe2757ef5f6b41216cbebdf1252a667c54e995df2c74bbe6f8effda912bb8c696eb673e471fe3cd0126aca60f53a35b37');
INSERT INTO public.round_documents VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 'tally', '\x8361cb77005f39d58480c46dd2d5b4d5c3c7636bc6969b1b46f6f7860567d329974a6c03a5ad494952f4186b60c4629251a0883eb9d7d5f512d37d1977537cb1877f7466aa685334cf6b1ceb0f8770582be9ce619c6037ac67b2f1d33cf5eff9c9ab3bae64927a8d0b4b3f3c039bf8d5daa99648759ae82fe49d8928d59ae04ee5f06c984167feb14d2fa220e330c5607bfb5ab8848b9297f9275ddbdf9e18dca567a2dfb7509be3c104f1dfbeb298cf7c6c449080c3fa713124e48c3900cbe89932e30bf418f9efdabc543482ac3a6b621d505bd59993c08520fc152d7d02be63f21571eceb1045d8b027b57297760eca3ed52da1233cad499b343d4df36b0186b3d687007382c45b5722e16a85466b94693e061c9d87b1be30a44f5582a3248478c1b58231abef46c39e158187a4841a5dcdfc8149f4a2beeb51292351a8fe734b1bf1788ce7a56cb84636e13fea04a5ad6202b6a2922805be17668d4775209211d5667b5bea16b6b75d4a');
INSERT INTO public.round_documents VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 'underpayments', '\x6969c4c1f40a8b757d497b2068a8ce84aaac9278d36df2ecc0af98fe497efe67990126c6e2c1ec4a8bd44247bba53c0892191bf4713ca447659b4de3');
INSERT INTO public.round_documents VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 'tally', '\xf6368130b69604948ffd8f92622a7ea1b1ad2827e882642831b98d60718e8729fd79a247c142a17b53605c57c61575337af8f326a5762c5dc2a14d37c8712b2132769d34571dd566d232e620738c4b660d3a4638a73a22855ec2e67a31b7fdc84cb87d4f31ad9c295b7730e2b009f558c97cadd547c3e6f425e3e7051dda6fe8f2683fb110f1b58bb727da621cfa33bcba6c78be21fa234a74f9ef8724c656ca194118d48dc37082dbac575fab3270ea9814aea995c017ac0093c9979e7e8529a1bb41ea3f21470259f4951c5c28885968733177276b513bb79c2f95ff3aaa471883ea5e28ffca7814f9170915fc550782a977c8c9d9d10d3b77ab214a940c2a73fddc7eba6335c9ad9856a62bb70aa404203f5986183224bb9821b97b9187bac64358c81875888a9d4d40f432c4889b5f202c10e68256579c1aed6d399243bda0601ef783f98c31ba9ad62bbc646469ff33103e4c980f288f13987a1e1d1ed4621f2772145d5cd15d295d49968ecb262615afa7785659e9cbb4d51b2187b63163886cf8acbefe0b66d0245985becb1cdd08a659ce105bc01719073bb1e5293cab362b689ff45875d0cf559be55891b3');
INSERT INTO public.round_documents VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 'underpayments', '\x9ade45e883eb02106a01d3feffd3c70fddfc46ec16b864fbb7f3d36c1f31e2baf270b62cee856e79f454aefc4ac8c9fbe50e3f801c066cdc8c698c5c');
INSERT INTO public.round_documents VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 'contour bases', '\xcd46f5f2027ce958cb3b9a28f67d1d87d65516127f9b36f918e6bfe96d6b9585f3a3bb7ad735e1fa8efd53548472f9925fd901b54d9089389e8af1e66b3ede1461231d445a86e06a9948d01142367c2d0a44bf7734eb24c507212d4494156518bba0ce5d1a892750ae62bd701561af5aa76ce5e654ea75c1f872a2379a9b6a22e8f10c3f5e96a0d41a490cc39d2be77512bedbc0ca10960fd6b0cda4d24752e2657313760465bf816b6d3f5ef928d235b3d7f10fc3d2c1fcc66c5522bcb0d2f7510102d70e8d4f58cf8664f83dfa1a758d6c4fd4f04b73d4c56029d0caead7d207599eaced45fd5b0dfb6a50578af828ef5e6569cbf57e4dff184a783dd63034915bf914360194f058c14650bbdeb180344890ec36a55093539548e0da51c6a6e538061f874785efcf125ae42210fc25f17afe3f3c49637d25738fdde08ee9af63b72cabdfa579f5cc629ba9546794327b6915da93da8f3146e79424fa649d8b0d6c');
INSERT INTO public.round_documents VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 'sites', '\xd9c75e67cc71ab4f2201f5007647606a9f4996147e758c836a01ba573ce70a6e2b3edb7d8595c40a69c95310e5fec92604dc3080fe60ba45f95381eb410f20310677bbd717eafb31118af52f8e13beae619d5b219f84f8f8fba970aa70512abc664de3bd3d211f629405ab288ee552891d14d077af8650c34921528801a65d6ab1928166bb114392a56a0ffe494981ff521e7435c08a3d47f06922b1c06f1ccfe853df7e9e092b3dfffaf87d25192262e915aa426a4be0503e227ffe38a1b3a58839b4d27b2af9b25343bedd2978c5bf715c7a0f2d0866cca386573987555173b4003aba374c4b84731bf7b8cbf4f8db6226c3afc10ae61b197a69d360edcfdbd6a03f9f0ab5bf4aeab69117d17c367df26cf0d18b3d4265ba53313fcb8a1cf72216bff5f71cec834f24ea7fbfc820427158b86179bfac93c7ed72b45bb47a115d05455230d11c9c8c994494a977f596eaeb4f099744327442a81b285f29c9e3247ab3d479b0462db512b1749223bc9e147f4d1c9f4c75a214580ecc075fa031adaa3611e85271ddb77fdda635439de740270f3bbb316360ae22084ff014401be8e399b0d6051a2ece7a21e3dcc5bb13df7ef26dc15c41bfa698f0e8b6ec6d92efaf1658d9209122b7f53395efe6ff736a8d16bee4b5fa96c31bf5fe9997baae06758f4896e507dab41961663c436794bf509bd8a46d19654eda2335c14fd60da197354f025ba29572ebfd43930cc4458ff92f3ee41735087f98816c9783e1776941ebe374494fa0c62b5a895bd325edb300e9d902c2af1789f033216f9dd1eb404c2a5246a777eb17792b2df90fb6153b47076d96f73b1d0341f718df8b831a8bcd81a5232341e09dd2acb49d49f33b8ff3a6f8f09fb4940036c99debadbcb895802541c8ef73b1001ba0427df5bddf0e825dc5b06b1012931683ca379a3d700e0707a168e1bf7b333d9fd226ff8b6b055baf9c1e8d80126a7134404c4fc6d8fc5ccdd464009ba32e18453e36ed4cbd8ac9eec16701c1b550c5ee46a0d419efe2ccab66c887bf05690a337b57739ef619cde4a1ce8c5058267c31d0f153ad25cc816722b9c46df910b1c4f79151b9e9e790c4f5bd29bccc3b3df44bead8176f413c87178100a94c92516f071d46f3be9c1576dbdbc3cfc06a2ad707042af754e907edb180171016b6848ef56b1e9cd24e278816cd5fe2e901ca91e8193423c5b048d7');
INSERT INTO public.round_documents VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 'rules', '\x84bdbde6c8b211f973d3906f033cf22a683aed4367329ee50238eeb2b625a3d61c7093d03069f0fdb36d478b79c666677e0ff35b52d1fc03faa211c1c377893b88bd1ef5188693f6e346831bc305f8591b5fcc40b914d4373f9f64856c0be1417a1fdec3d4b1271dab7a9e0c64d978f0f045225fdeb4084b6eccfd5d693750897592353925c26dea2d1b8e743e566e8ae08ddedeae605e31eafc0ec9b1f1cffd06b7c2abe86503eb11c9cdacedb4a5c828195c033641b58b85b876a80eb8f4c575a2e4120fa49efe0caa3898bb88d1702a9263a20bc064ffccf9498a4b17008620303317dcf73c7de4313f49d0a25e911c7615138ce731d5be5cc18662ba62cdf3c38093f5b32f307aad6d15ba3e3d8ed6e8d9527958ebc7619b90744b16baec8fb2290c0fb0aa83934cd483769f9d6ba4b9ff031fff18c7a157cae15d47f84e4fc749cfd21adc2b766eb6eea0c334c6d668abc24ebf848e3f48b7d8234f3d9fed1f654796f53fa5fe8244a453688df408e449fb5e25b865915993d856ea8e4574356ccd1739855f420c25d6942adc47c4ee778335382bc164825de8febc760fb3caa6e8bde26fdfd5564ade4a85535cfc6958022db54b');
INSERT INTO public.round_documents VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 'tally', '\xff79e46e1ecf1219a79e057ffe20ef1bdfd08b5044e94a4ce4019fc47d3f382afd3f6025424001ad5c7054e10f409a51f651b7654c17d97429be3a7f604e02e8b9e229ab6af7c0c9e5b4b4c22a58d48e03765b771e9e7dbff42e8d9716b863a7682557323b9539f881ff5f08b648e587428acf3bb68219e51faf1d165306db4c4a0ecc26bd36d1f0a915728d9dd3341fcf71e28a13386e3a8ec6c88cd79d13b52decd3f57b0267681fc449cc6fe1fb9973c2aeccf58cad891fd9db8ff269042c0f2b0264383519825d228f4766624b4d24609f18ad438725e9eb59113bd3406cb62278deec40a9f8ebbf7683ab93c4ee6e288d29b5953f4b41470ed89c1e24b783649067d4d7d91446f116cbf58827b81f435bb27aba930f5fc41224ba5714839271e56668ca9017f75fc437b53d60876d0752083f6c1aab9e4d7b3d735afee97b9fe0233c03fced0f9b8e6b69e6ad04584234de46736d4f555013');
INSERT INTO public.round_documents VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 'underpayments', '\xf4b9288edb1de174f37f1f9732255089268d0154b6390de8417b3a2d6870f02aa2064647b580f08800cc58dea61b23c4aad8f855d4e59533dd3b7755');
INSERT INTO public.round_documents VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 'tally', '\x044b5c0cbd0359f71075370e28dbd22f9ddddc70c97ee0bb9b76851c88f7a461d9f1f7ffb7d23091e2af66ef4ac3057d7c8576e45bea89929de39c1c25161e61a1bd437a4fa85499dd8a2d73b60b0596138ef20b915dae9ea72f9b5939900cfe21ca1f22fb2c6c51ff3a8c390c67cf7d4aeac0390b7be703f900b5012a71057d8b4ef18bc988d1f8ad4c37befb87800d4197bbc15012c6a12b0005498523130d35a3a434c4c3542ef55b844b552d9685c6b896f04ada38bb9439558b313152744138f23dc301156c2b5f611898586706182dfcd25b7381f222f0111b6efc3a2f5a5cdd084c7daca0e7ca7cc995699630f0bd0bd9876dcdd32c19bb687e56633a5d1961fdecf336fc5a94b37cb839a38fd91af44c70b9fccb5667e7f10dbcc150aa9470cc9253df742d750806045b2fbcddbef87107d38243dab88f4d9df413627c785977f7c07eb33ee213954789510ecc855349886429059d347a6a4e50ac4c56fcf8ed');
INSERT INTO public.round_documents VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 'underpayments', '\x8169257f4dbbc75649639ceec7fb09fa785cc405d42bcecb6df7097ae82e42ff870389d8f8039d0a663959a05f2beab9d0af29dd68cb19733042e7a6');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('32925a09-aa5c-45de-aba1-b9949b409364', 3, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'PUBLISHED', '2027-01-02 08:54:49.538741+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xa5897ae2dac52ba1174828f8219167f4ff9400daf023699087f5bb4a2abf824d8a68ad1626a4a8a9930be314b8550f022892166231af788bd0a9080bf5319912519f453cc45bfe651c7c6418451b6a7e3bcf97a0d3404f9f8cfb07b3f0bfe091299b1cd4a15fb92deafbbdb5369db8ed7c333b15b6603544727dadea659d7c51bcb6f003279467f5af1d21c5aa3a1824fce93fa9239c16d63444493541da7d57c35c46af501655a706eec96334866679ea4acfed0c0a996742099d5e7e9676cf8bcc3b2294db032c31e73cdaafda83fef09547371377154809ad8727913b07ada95ab9e82f1b1cc7ad56bbb7df1061c6fe851e85571586cf537cab0309cc541821a44b84e76ac1485459649bc5f25c68f25b303dbd118e389daa8e86', '315e465befd6124ed311c95ccd8832d93dd65e34f0e72c2897cc0280804d8178', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', '2027-01-02 08:54:49.702442+00', 'dcc75adb9c331e635cd936f878ef7820c949569ef09168213f399e948aab27d4', 3, '78c2db6f27176a34bfe99a6edec7f029ad2fd08fdb5cf55efea1fa86cd9f3b3a', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2027-01-02 08:54:49.815548+00', '2027-01-02 08:54:50.045729+00', '3', '\xac9a9c9eaa66249aed657b1befb9e98e189f8d8db94e639a424aa470b06ce6816e8bb0d41a8b2a88690d33fb07a673c2ca07f6131059c5541552943a6db168d040154d9b24246204dd2201b178c77d1a03d5791edcd76c416781166d46665fe5fe185dbe9720530f1629b5afaaf90832f91d29958d8d464af464ee370257a706a168163ff8916a099c8425e50dd49cf47a198a794d8ca753f015ba42206ad8c3e250a2c5e769fc35a6a5eb09e973c421ffa83001dd619722a9ae75ba8979837d37bf0a7d374916c3e41bb1e784c2ce59d04cdacd0a06fce2b5e427b7d879f9d312ae6af61c07f0fb1648ecd1bea52d56370133d57cec25e1f32c77f0a043c701f3fd620b9f31fdfae46acf928155bbeaaf4ad1574e18f10bf552294e', NULL, false, '603456a32fac797dbb08f358fbbffbe61dcc2eb863b67220c025f59552045890c57507a3343527a49c4cd36bf65ed08854793381a1180cb279dcd30b50d19600', 8, 9, 31, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('5828e98c-acd9-4f09-8dfd-48ad6b589227', 1, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', 'PUBLISHED', '2027-01-02 08:54:43.380451+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x9ba4e87beed86ffe13b210e89f8522433effd590ef2ba290bb34cb65fbedefb6a65e5d1b643a3b29080c1df6fe51a3b475def82f8062782f53a18e89850dfa899f99f2136bc4f4684bbb97793b6c17f7801de0bca6f30a325ff2c97c37a40ca26f84167b4ef16f02c1af6c955c7f9df20c5dd5bea949fd457166a48653a85a14741b73749e8aea6f134a76144e95c59e32f25453943d78d9a99462f839669f36f471f0a0c444f17dbab5a8b4f05e2e09b58c47a0187136999025a59322e08ae806c3cb7a498429ae068904af0bd72ea031e36520c954bd01a707231e984e95f7ef20844eacb7acab94eb7ddaae99f4f0163216c863447b183a64aff4c7d927a0019041dd8f7d804302621387f367f358bdd91137846909ce83d3e822', '2f56375e452f3fdac1ab70bc00d8e496df25e54b6747860e8c148c6140fb4a4d', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', '2027-01-02 08:54:43.789846+00', '536f916e0f60badf4e1fc09758f7f8b1ad55f832721ea574f56947ec98cd1aad', 1, '4ac030413056ad87bcc48d078b320f3ae4cf71cfd446c6190872d6675257c752', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":1}', '2027-01-02 08:54:43.934086+00', '2027-01-02 08:54:44.329654+00', '3', '\x7ffe7d59a39338e0cd1f238cb3524845ca3a43dd90af60ae471bf004dbc7f2401812d3c3da7f652284eaea0dec21439ce575bf85a30d77aecc018c42c5d852e480bff626311454f95b61fa81b0065ba8175976614278f94e63f058589d294c3029f5c3ebb9307286ffe7447bc4d606e37fc1e84381078cf37bf2be5df1f8c3ce588782972ad07a125f95079758c1c9ba849ef214ef480521247bc0fd1543f6628b195b26c7e8b3d95cbae1e1f500562827ebdfab5af0a023c771bc3945da24cba43b551f0eb256cce7e642817ea49375bb8582be1e18a7aac88e559dd879af49b7012888fdf19f321eb5818a9e40a4771766a504d31e9143e5f6f58f6b9d75a5fb57b4fed5d62b85eb3821b73ec6610294788eba5f415b162ffdf978', NULL, false, 'e5f52875323669724bd29e1b9f1b0fae8b334f2754cab236b51b9e5299dedcfbfcc3db3054768e2c7e901c5f8064a1d0902e51d5225c698da944088834703f01', 2, 4, 14, false, '2027-01-02 08:54:45.782075+00', '2027-01-02 08:54:45.945388+00', '{"currency":"CHF","requiresCredit":false,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('f0ce3be1-004a-4035-8d18-c69e2ab9a4bf', 2, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', 'CANCELLED', '2027-01-02 08:54:45.990398+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x27009bf49015c709c9a2cfcdfd24134f3ba01b8269f1ce7c2dfadf796fac9ceebfa41de3094964bd1acc6fb71c283b7ba283cadea4c7b3b3f81048620fadf6ff1cccf549e14bd9fc5d396acd81269fea8bb73a78e47c88c81b8f0994e3e8f5bb64af76c7ac7dadadd37a00bb3abb0531755398efa34dd893031847fbcf0b2d6a9b68d3b433cc5ffaaae12eef563aeb34af59c7e6584a99bc1fc65684d4b0c6264ee9227b465707e57adc1a7c93295489cd40fbdf69940faf2fb66cf3f280b6c51626d550e4acaccedd576917673a7b4cebf9f37ae26a3c2fbf59bd13db60a6553b8975b72f3c1762e8c50772b8baf18a8f4788dcadf27702bdee4d94a33d936d289d8b4daf28a021f7f1d8b3f576de782fb3d1009440de152bd86595', '5b935fb19ccb9b549167718a91e752e7c8fcdcdf443ef1cb3e319b5b6a7e4999', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'The database was restored from a backup, and this round''s secret may have been revealed since.', false, NULL, 5, NULL, NULL, false, NULL, NULL, '{"currency":"CHF","requiresCredit":false,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('9dcdaf5e-4b85-45d8-ad82-1db377acfd3f', 4, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'CANCELLED', '2027-01-02 08:54:50.611635+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xe5c83e96e773bb44a2043eb68615f893c285d3f61a3e75a62278468a8b99896f1b8ab67d876e82016a1e8e8f7274d59bd84b307978a44c746548eae88554a10b4ce9721fa74100f56bb601a674478678d3d3f4e91da1b2666b7d63e2d7d272ddbb2c12ed66884be9b9e683cf21efbc8334a51cacb6272e4e24727a5be7cc3e678d6a59f0902e21f823232c72b328acdb92f6db09c129e0d75259cd93999824fc0a69533efb3a0dbc7990d9f3ffefc0f83fe1d0fccc128d3c3cc22c71d1c8dfe7bf9774303413e9521368af14a03a3f26c2a52afc83855104b0624da2487b0f5bcc2c49e67bd83faf24b691180e6419bc4bf318a6b7a4da8b112dd6d2482f006ce436b71d1f1687f06dacb614bc9c076a4249c8a578bf1c24a5eb33e6', 'd3b5d303d0f7f24562490179e30bb5aaa6daea9e75c01455ef31675064e2c118', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 10, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('5c857400-e9a8-41f8-93c9-e7c876307a3b', 5, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'OPEN', '2027-01-02 08:54:50.829524+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xe815fa6a9702985c37570f4ffbc56753c3d4e68f84e87142cf43611527e2b3e01965683fd5d14a47cffc21a8c2fa27ad406b791ad0a4715a50cf01b627e345d6dbc5ed56fc0c7f72f08bd82428c54fe2ef038800ca14d3c0112971f9f5c491391072d8fad2c793d22fead86cbaf365e41ccc8ffcefa660db43f18c04c0fd375174c410471e414ed3c4127a949fdaeff57d885277de900444c2ef85362bf2ccfce15450924a61f4a81ba4df328e3284602e52ca1d830b3475d9ad8e696fd89604a3d3af7166dc8ecaccc1dc38370197bad973df9ac77efe63c803de2ef5c8761fd29d20c25281307eb6cd8ce98086f7b9a0a0c71728b2479c987941065e10375296fb15b322747af4cc56eb3b4f1750a03c33937d4feffb8db36db589', '2c755e7a35a257c8a7d4f10fdd60e2fcaf264c6856ad9342dcb079d44d8b573b', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 11, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('f2ab4007-baf8-4a36-8bb1-788e76f0da42', 6, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'SCHEDULED', '2092-01-01 00:00:00+00', '2092-01-02 00:00:00+00', NULL, NULL, '\xebce25138568354a3fc3882efd32ae7af3ec72786927bf624352d1a7b56b8109be1452f582867a039866421e80e86f1e94a9786ff343045f48bb720ee5bfb07ac663543fbc7e5a55f9247cf77c4c820f5919f85721c8a0aaff32926f2961d359ae1460f2068f002c914d21ca3ca3ba1b32c7952980b6f8d44faad8c30accc3e5d86f9eedb8436093d30636bba0e1422e294abed25493e3fbf0ba93ba0f4c0d859b393b5af9bb7861df48e59765bdbee86e3289f64f8b5afb1a4e5bc4e3a26eef682d9b13c35eb48c59a8279eed7e99012e9c8dc388c2b3a72b1515e12f5d1f6a416213fb6da3c8bf01daa63ed48f6f91982070fd34fe0c8f0ecd1f5023793ffe0521f07a832eb84898a58c7c0a0c62601697c0d9b4a1b2f20525c2c3', '5a73e119769d1168744a822efedd3ab8bf510b5d40dbc65db142af796e5c5ad0', NULL, NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('e267b8ad-b789-4c9e-8430-a1c88efe5467', 11, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'PUBLISHED', '2027-01-02 08:54:53.952557+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xf9d9d59bd12ff7e11156f4029d5e602eaadc09c1c4a5c824540806814dcd5d425384ebd1ee9cfc176c830a1a1854ec5f7ec9a36bd46826dec0c4a53035d8283823c5fcee0069568a62121e5d0ff898d98b4528240ae514e6b8bd64de178c044eaccc0a3264e32b5fb2aedfcf5a32fbc2ef734d51a12003efabcb38cde8afd8eec9ffc43f45ae57991fbecf01043978d7cb8450365cdf02df152c8076e14af7367f07f02acf24f6a50c602a5a0883cbda691a4525b660ba5d0548065ac4227e704f52de750b499b07157ec9c4c3db97313e0bfd5966ec51c5b1306b705755ea0aa33e066e514d095df048e889c6029d4d2ce2fc1d4984d4dfab38ab11d771630029af185819f402ce09725cd61f4f888c8fe2dbe6ba889080436694da', '6066797aa6ab1f664ced7ae01d8c39f48e4232b601347dfc3b1cc580b3e3f455', '76d300d5994c19efd4c9b79658ad670819145cd247dfe33dbe1eaee1c6a7090d', '2027-01-02 08:54:54.046683+00', 'a1bc7b3395a68b4ebca1771fcac3624cf269a7c5e9d27e4ae86409eab13240b1', 3, 'eac2283df418c819e8b8a97f90d1928750ef77bf2837b9bf9ca059b94e72a064', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":3,"sitesDone":0,"sites":3}', '2027-01-02 08:54:54.126273+00', '2027-01-02 08:54:54.210267+00', '3', '\xd4d102abc465f7f418c6343dab27508c3a13ea9d9c4c62265e1a3b2b3f136447ef09d9534ef6fe67b05bd6e556eee142deaadc4f540486a2969a6e279c069da78e047e1ea878b7726db5fc8aa2d69de1525d6ddee49e5b9832e045500d8ba2a057b7a63ae3335f682c330914e1ad5f2b1113e2432758acdee0a7f504ed211a5a45cb5727c35f41f311a9a681fcfe4f21e14a6ea801f54b53a48b677d168e00af13c203a04a4f54b45414a9fe705b7d4d80bed31722026311232a058d7e5faafcb7a973036dc76365a28d75f73d49516aad6f6529fe6f20d333693a4a82bf4746dab6cc525a5372d21dfc4ea7a19aa4e60c8a864b8b489f28b33cc7406507067267e57acc8d895824d020cf2479c1b359c9ba1165d759b636261afa88', NULL, false, '9c2557aae9dad140d6333a9b529b8327a6aa5372cd9d3756f8f968931feb5ec200ad5d59e01a0a52ccd684e3d58309b676dedabc43ef19cb87359286053a2f08', 21, 22, 90, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('7febb309-4a04-4cbc-b803-ae859141a78c', 7, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', 'PUBLISHED', '2027-01-02 08:54:51.361474+00', '2090-01-01 00:00:00+00', NULL, NULL, '\x680a54951796912f3f82baf5af8af85520821b290df5c409539ba98b103e0c4f1a4d31eb8c758a1339332fea10d7028f6ba3020248ff3889be87e254450770e91eb02fe0054b8e7eea697e52729f74e39cd13caa44a1f031787bc49e50889f1733cceb6a398c066acf6fe4f95175ee3fc013702bc4407a8f6e6cca2591ea1e9da5be353e64a5fae5c67b2ff15f30bd83190eda65c68f7b04b1e819e98b55ba92ae35bb3953cf8d0510d9c9a6125161e8d82eaf2bbd76a842bc6dee7d79f2e11d9776c4732953fb77900af10351ed6acdecce0973fd057edc8d507064b98f9010dae14a65f681dedd68e00000d2a3b00bda96b7c81fb79a4fef466fb8e0e8aec6460bd971cd9fa251d9a4ecb089efa19fab885c69b0964badb052d08f', 'b102d06824dbf2f9d4623257831576a208fe52262142f643675c0eb5baf1e93f', '4738bf679bcf9676e9d3e3af9816466e2280766943361453f11be291b4118a4b', '2027-01-02 08:54:51.529876+00', '10929eeb33507601b0c13c5818677390a7783228d6911d703b8effdae07a3303', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2027-01-02 08:54:51.625919+00', '2027-01-02 08:54:51.753514+00', '3', '\xb247913500f1d40658008e303f0ecec550d314ff78741cd178e87e1ef6663f9da4002eb5cc44f3441836169fa20d8083fa2825301d66a695ed42515b08c0a663bae7b5b6548482e4d2335a4e6b08bb0a8d3866a1e6af4f9d572e0f06bffc35c3e20cfdbfda13848032a845714245bf2a586be4ac9c87276db0678591fbad6b4bed6a03c9fba26270f0e7ac80f3d1b6f16d211345885793305cc65f4a53becfdaa36b3f940283d10eaf389e9c5735a2a65d36c95bd0acd6c672b6513c3117f5df82afff5088dfc1114113d62c1f1355d9d86700c7cd6736aa6cd17838dbb5c054cc4320e0b1c0cb4a8715801edb20762c42ac2c1d35700612daf147f3d89ccfb2153f3f12e8cf7595594f879fd9c0d717e61b04c74700121dd65673b7', NULL, false, '5d87b412ee5af2f8090f4acd5220a985190d24fba9505921113889200b89486c0af154a7367fbf68aaf22efa4e1748cadae45a61d03065148e2f39a5287b3400', 12, 13, 48, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('2118ee92-812a-4299-ae1c-29899a435f3f', 8, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', 'PUBLISHED', '2027-01-02 08:54:51.843389+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x0a1aeaa8ba5efdb48ea0c6afd847b3b3b4488a53e3961fa59c5df420d6a519e0f5b7bb696a4ba3e70a36f676ba72825a7d5d6c376727cb79897ca17213e4cf4e5584beb0288e7beae6915b74bf758d0220bc0ded94001a9d631e97842493669f0fb3babe8895623477d4d2661a614985963ade64e9a8aeb97cae3d7c658a6a48cc4179e7f0a3242959df7be80a69cb50e82cd88b24363d2bef86022cd6066e650a4f2207fc6c9839ea5002388dcbb8a880105c9526f6d4bc36bd1bcf53674fb961cb6673e9f4ff2b09e99ad2e78d7766284c8381d8adaf830d78c12b059aa80dcb5686c963379491c91a1e29b690097618b7b84e5ca37ff610b0ed9f64e1b45beed7e6ed1e3cf1ca855aa487dbedac2fa1ae609c7bed081cef566e6e', 'e3ed20e9a4a147eba8470d98568ab8f52c0a1b51b01f50ceb920c15249761f30', '8d0ce080f200c1c4883228b7bb4a4de361aeca3d929fc9167dbc5f9a06e711a9', '2027-01-02 08:54:51.9893+00', 'f20ca9d9a1f1ec97c8c2daf3d5fadd722eeca8addd37bd030b9437751e675e6a', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2027-01-02 08:54:52.101186+00', '2027-01-02 08:54:52.222099+00', '3', '\xe3b36264945d7ea675bbcd5fe6a9805bea21ce16e1c4f7ef663805ebe5a8ccf567618fa77a6c8d5239738278b00d253ba31401e0eacae426511a19d4f5daec19d5245f49434ffbcd90c0353b572491ca3ae36a800c7fa635d2dcc6169303aadcd14470d034952b1fdc85d6fa661eefbf16652b90aa0672f9448965e0461c318ad1c5dc76a087bc6240aea99f1af8221518a3080a41c05009301b84d2275ae8a1e0fe15a83efb213b1fd70e9959b79e8f62de0fec5211b0358dbd6508518e4741badee5bfc8d8591ee9f35fc3e2ac0c24e25533094599016742ddadcf034d686042bccb8777b143e9a99c5420ebd7fad2c04350e5be0792b7762f823ee7a6e36b1b70f22289bd91346da1d808b923ac5bde1a722b5a9008cb6bb5196f', NULL, false, '919151cf3268f5d09a486e6fd5273cf307c8d42a51726a7c31901b471229711839dc49a82755dd4a791ca652d64943946dd5e9c5f3a5f92e33be16a5a8ebd203', 14, 15, 54, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('a913d962-ee6d-461f-8756-34bf0922ee48', 9, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 'FAILED', '2027-01-02 08:54:52.670558+00', '2090-01-01 00:00:00+00', NULL, NULL, '\xfd28110704ef43d8d813f114f3d5264ff4410a81c60343e5b5f2cfc0e3aaf0a79446e625b94a3fb963e037490e0a273cd66891af405850d17f3d86337810054e4911b2048d0032a525a9314ad055cda99c71f4db3cb6b871ad31ca00f19b228cb9c0fc43a1c95da08638fa728608561ed415bcdbecd7480422e1d9c5f9e55961be91021cae87e440e4583bf56a4cca1c77293dbaa046ba0c801a1a0f6e65866a53fa81197a8424522b2023562e52531b48454a29f4350fbfcd6ed2ba79ff7a6d7c74a13f8574659a1448e84ed468a5634ffa0d2eebaa0c53bd833a0dda8d11e5c6e510eaec53c4b428d8b07fc6c4c94a7e2c8931ce9f38f87966329e91d099751991559a997e520e1b73947e5d837c32ea970e47baace9da5fff9e02', 'a6b138fe9d81846c4799d4387f6a90c766a2dbe51f9a22c84c8c135726206ff2', '76d300d5994c19efd4c9b79658ad670819145cd247dfe33dbe1eaee1c6a7090d', '2027-01-02 08:54:52.772998+00', 'e1906778fa262e8f0d12fb94ccb024375ad796d1965c6386b6fa9a396a4dd17d', 7, '010e80ecee1b4101b3e4446532a0b3d05afe2dc99c06299a90da0563f7357a42', 1, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":7}', '2027-01-02 08:54:52.81513+00', NULL, NULL, NULL, 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1. Give the round a larger work budget. For later rounds, choose the mechanism auto, which always publishes', false, NULL, 16, 17, 66, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', 13, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'OPEN', '2027-01-02 08:54:56.431015+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '2092-01-01 00:00:00+00', '\x0a069f8f3f7d6121b515ae5dee26cc6d232c311f97def866cc89fccfc1cd26b0b8b6b28348764be8b6a1676cba81af39643e762ca89298a4f79c0af7216dada87f96b461f8805fa908e539fec5809ff809f3272ea3b31f621c1ac84ba529ef342ef46672f1f67d2357421dc23ae6b5ee44fbd4f071704821a27b9e4a5529c7485cc1a95d89a898400e744a06942b36dc4a2198f29b30ec76056e583dfdbabe4a00dc28b355b057a9fca5de8c2b9792a6e632b12d3e1616f5e631f3618c89668fa4b043bd45cdcb6126e1555f1e8df19e510416acabfeccec0e8ee69b9caa3d4453a2de3a4dddddb3817f23b88e95abf2a47f417150f4d1f1e49b9ad268661b7950dbfcfaecff8078ca7279ccce15431f0d10751e36502963088c1ca8', 'd3ba146c5de0e5671a1a4d9e300446ec33c800f3456d50f6cc41ec0dfdc1a01c', '60d14164a6420511edca0a679940f633cedd65f658b02e4f4a74d321236ccf85', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 26, NULL, NULL, false, NULL, NULL, '{"currency":"EUR","requiresCredit":true,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('90df7599-2c8c-4d57-b008-5321ef28512b', 14, '57107e87-ef3d-45e0-81a7-be0815c8cc3f', 'PUBLISHED', '2027-01-02 08:54:56.714283+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xb5fced55345fe90d5e6ea3d8322e1d0392e25239c6f80d82cb539bd228b2ffc5194214c8541e8e4511759391f766371770f5552d10ae5999d4c54d9ab19f7b314b0d798e0d68d5d58193d0b05edc514fc3863e3c0a26869d935003b730d3e47ff2312c95afce5f98ad01ae00a4645136afe620cf1107483f59ba82b91e954a159b21b088a5a689b9a3bce724e37f8643430c99676f6253dee29a69670c4247dfb106d528bb9a51cba192cfeeea2ef87d3ce79cb1cf90ab9dde25c9171b07058b8e4ec3703dd3bb786994e0f48031f33eb2c83753bde7fb1a54db54f82f6f457dae6e91b1dc7390ef0c850524a2da02ef74e8399e3f987442baefea6c0166353f00091b1fc3242f2b4d8787b5c5144974fdf474782229486802e3e75e', '25f7a5d13e7f260cce1ba0cb1d6bd84102342cb738bfe65d4f1f3d9cb72ebc1c', '60d14164a6420511edca0a679940f633cedd65f658b02e4f4a74d321236ccf85', '2027-01-02 08:54:56.765058+00', '59687f40f50d599bc1c64aa7ee24bc767f707c9d375c14ef07b36a786e04f866', 1, '24b7f40ad8320f9e4b205108fd88eecf0c2bf4fe0d619c000d86e30534137198', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":1}', '2027-01-02 08:54:56.830857+00', '2027-01-02 08:54:56.86148+00', '3', '\xc80396d43a4c274de5e07a3b85f3e03df198625970f264149a8d286029339f6f367bd887a268797f20e844939f1ed2e54955172cba679676d60b556af326342e2089b9bd1a6450d802f71d412d4c29a612f591510390746f4ef24a1f49598ccf2c0cccfa4934938fbfdb8a0d721879200775109518b71f218bee669ef5ed776b22b4d17822f4c40d78f22020aa7189c2a41c635813ed374247203a1ee36a46093669499b84b278ff03080f2011fdbb8e4d35557bbac714bcd4fea4682256939590b65fdbdd3574b88e39ce2140c0d47abd2de3860aea25950cefbe8c8d85eaad780e66cd608924e0ab98c751700349f95be0e0133f7ea172703ca257fbda761dee32e67cf16d8759afd4c87d16e8871c9069a8f7064339bb6cae9d6e', NULL, false, 'fa1a5084d642ee11a50d6e2b29ba980843eb70fa7b87cc13c8e6d3c2abb22d0cea0ebc0660a658142d1a9d18f99d9a8610492bd11a65d73619282756cef3320f', 27, 28, 154, false, NULL, NULL, '{"currency":"EUR","requiresCredit":false,"paymentTerm":"PT0.1S"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('af9e2e84-7302-44bd-be37-4768b25b502e', 10, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', 'PUBLISHED', '2027-01-02 08:54:53.027226+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\xede2ae3a77f06a63a135b343bd1c5886b234580a52c88b2e376bf149a2338a2026dfb905f6f714ca0130da5bda659d5ab8c31a11161c1405e0b49a58b0ebe40d673215e98048dacdba28a3fc2f85083713d557407ba365abb8f3af1662744bddb0df19d3d64b57e728de68e9dfd1218d0a0893346b0ca7113f19cd8035ecf6392be1f373eb54e1b07e3a699bc9781dc11915be38ff3ed6dc24fcb7778ef0724e9eaca8ef940ce4b213a609ac91904fedd0ee2e0638fa25bca0e5b33e7df1642e20d6e5b852e719d8f0cd39e7843878216c689cbf6bd11a951d87cf2e77ca96793a41c71f8f393e5841a00aab84152112ea58f47b91d4292065af616d487bb52c61bdbca7f71d12ad3c013d47bf4413ce64c532b09c727d9489c20bb8', '04bbf6508f4e659e6cb28b27de25fecc400b783f6401f419a4080c47ace3df0a', '20401f21b979152d8fd6e2e969ea722e3cb4532001db4e2fc13440f288d5e2f8', '2027-01-02 08:54:53.181976+00', '42ae7fba54969abe54fde590c94151e3825a2a5c2e4b8d4fa066ab75b7cc0c16', 3, '547d9cd7bf82651c3211c2674e9c741b5e5c36a6476ebd9c3d431905ee856fca', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2027-01-02 08:54:53.245169+00', '2027-01-02 08:54:53.364563+00', '3', '\x177687b32012f5a1ed52e304e3b8fa52fcbeb0e456cf293e8e8591debc42c0200a4bcf71a0053a8f96a846d94591489f3bbeda743aa0aa9c91a347aa5670d44d8e81fb90898d6edb851b2f51038b4dfc7e9c02c95d5fed6c36961ffef2d35ee2b7c50a8d30f590adcf36c88ef824624e26ef34d1a76b23af9e6cc1e5cc4f9845bd44e542185a291fec7849efdbc806c96da1568e1300c59e4d1b3c2c62e9611ebb089251dfa2b9750406c256215faece8b2868b393b16932cc9b2daf54ae77c97f91f250bba069e2b240688308a2767e9b0d7cd9b0ef7eb4ca8e34cd16c4a8ea5dd2e58812f4e649b1c66d85e4612ed96a6834f9dad7bd627f1d7cf770e15997bdb2384fcaa39b8d42b5ca8d58b8283452623561ec3642dc9acd4d85', NULL, false, '6e04fb2b0ece1e7144e01e5c61c878071d5321b307ad7561e9633025daa465382cafad39b07eb00d901602bb59a3cce66d52bbee411c751ae99c01af51d3d801', 18, 20, 75, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('3f1daf37-6ec2-4a53-967e-218c82f9d3f8', 12, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'PUBLISHED', '2027-01-02 08:54:55.7411+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x748c63dc491e8b0c029330032afc093c2f4f8ba434d5325a7d4e9951eb8508f7e191c5cdab8452ca5794db3aa1436bb3a8a1f73d51dde62a92a64f204ac9239bd19931171152bff8fd40693d04482564134cdcdc1526ab9bcf5add6f4721bb5174e3fe782978e56cd10bed79f22355bca301634c103b149006ea6a523d301f1dffab4058b62a69fb255c29c976a88adb06453bba64ccfec56d211baa54c00535df5c67ebc07cf8c6876bf20fed9c853c5e7749136581b1a64a9cfeff5639268590057c88d63a5244856a92184ca316cdda4debd502ac41af53937e7fef6a492659286afc2d6f0736f6d3a464a76a130da43cc196f06551c20ebd76fbc1acd96c8200c20b97852570207f6ae478aef4ecb0c16d7005b3b6e5865702e6', '304543244a4d7f430516801e012627238df1f140cc94231d60c29159a9f87f53', '60d14164a6420511edca0a679940f633cedd65f658b02e4f4a74d321236ccf85', '2027-01-02 08:54:55.941108+00', 'c3594b3f0918a2c2da73228f30b419329e4f1c5232c41459f22ac69d8a5f9ab9', 3, '24b7f40ad8320f9e4b205108fd88eecf0c2bf4fe0d619c000d86e30534137198', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2027-01-02 08:54:55.997221+00', '2027-01-02 08:54:56.053078+00', '3', '\x576f2d54b4dfdffb84e90f15f790eeccb75ab03f61183aff1278a5810737bf7ccaad998874f608beb6d558a2dd03483c3c4031643d9f4539e95b88c3a59155349dfa94958efb9cdcd25e61151b725217e3b2edd9dd3045840a15f1af38c8e1ee1b7d875022faff3cf7b9881d3941d34fe3f9f6046ecae0dacab4e28f43ccf431aced9b7ea43381df0bba51d3870cc4bcacb2aa8bd620ca8d61465ad83d97754691dbcbf12ad52e4cdfab1528c02cd3b343735d2212c1fd1e856df6ede29710f497ae7e83c058db44295f8a0db7f2f15ddcde392b50662af65f0c1549d7a9f86015e1c8a302a8407ae62cfa0b40a734e659518401bd30390ce6ad1d9e2a39974887e3162a8bdb6bd742a7a869ea90dca7a49a7d4a20c8691e159a6c77', NULL, false, 'df3c17c91e5105af0d5dd0c95ad0a1e5090d55fe285cf90f66b5ed437686ae4a10eb32d6cad5a2055f95a5e5609494a636380884f1b42df12c6d299d133a6a01', 24, 25, 129, false, NULL, NULL, '{"currency":"EUR","requiresCredit":true,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('a8c10f38-68d7-4270-8002-d576c8fed533', 15, '418f3a74-cc28-4302-9128-8eaf246250be', 'PUBLISHED', '2027-01-02 08:54:57.586391+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x987883dd1018b4a5550b7f16bd9b841c777c9403e0807e3369934705ecd7d6d9407d9dd0e6d968e258438cd7817a2a3ac32246bae20003186fb25c17267459139ace66d1c8dbbb8ee338146cfd13bcb505571d9a2a977ea7c02dd8e5f6475ca3a0d8b675fd4968de22cf457c1a417264160bcbf792aeb0f7117c6268caac8d3107793034421202e0bee58d263099daa5799c85e065f7bfd4c9b9d0c6d0b8f6288ab2b1d5d966823d35080b9d1da1ab05fde66e29ba6c1181e67aa7d971f01ff7c47607ea5a0a1b8e46e39c45acf464e2adca78b34746b1f77eae78d750d87f70e6c78612b1711754aa9d57eeead9ab5c6ab58a59e74e2a0442b49fd8ae2993f9bc774d2d6eadb57a3f3f3de2e9cfec1c418b758efa33fb4df96feac9', '44436a270a504a871453779862bae0f56cdd5532c8ca0225cd12cd143217730e', '3ea22966df9112faf06ede2c27cbfadfd66a65cccaa74a564fd00203404d3ad2', '2027-01-02 08:54:57.670577+00', 'cb9751e4b078c24bf4a5310800ad6b7b191bf1d3b10f8ce50fc633c60b424cb8', 4, 'c50834e1e134b9ffc7a1fc8401488f4da091d260664f5b1b3f2cb52af684f0aa', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":1,"sites":4}', '2027-01-02 08:54:57.821276+00', '2027-01-02 08:54:57.889427+00', '3', '\xb527ad72a159608283b119fd8e3582a952232569f28ef5b9413a1b33e8365e3e0cbecd1467260610eb6098c71bcd7709a54a33b8808aa24beee8905d13898918c2f7c3df0b3ca1ad535123769e9c009b83ab96c99c20cd4c346cc36ed0106fb1c1225fc33e5eb7d4f90d6cbec3b231bddfeda7ae310a73f4b5178e337cb0806d3f3abec8f54b43da19a5dc65c3c7d42760e29b0af075eafcb02f4891125b9cb89e94802ef8f3369b1b79ed270fdf607be653f5207aa0fae2f6384c61d6cfa4c78cc3dbc0b4200774bcacc31516255916d55986eab5917364fc4f1b42aeb54a52ed72eb4310abb54c0216934da64e8619e86ea4b37905ff6178b7c5c619ba480644f33256b5c933dc25bc92a847474bfd4a726cf97f53a56c8652a638', NULL, false, '5a8a110535b04ee684ba69eb1811b2103832404b6c79af9b89eff48e5aaabff0cc5c8177045cc89aa81f163df18b14f4b3b8fd594bf415e752b8c6d0edc19209', 29, 30, 169, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('2b84c48e-7a66-4da0-b22f-abd724838e64', 16, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 'PUBLISHED', '2027-01-02 08:54:58.889666+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x1e2ca6f888925376a204db581a67f861ba34611ecedda73f5a2526f9552c0e18195384f13558d24a0331451b9fe630f6a90eaf05681468023756ea4d9968f4cbe46a2d40967fe07a57de3372a4112616d9f8bd8ec42349623057632cfeab628b44209f7ddfb135187160d724103eac5372ce966f17ab7afb0a4ef7125fd5349d3481fc73cbfb6308b5914bc435b8cb8a879b12317d2ab6f194dc2a2799f8333d727b6c170353865aabda99c10a86ef5395f408d4dfec13f025e64c26bc8eb7c4d140d73ac8fc4d070eea25db1564d4f7cf1beae58e31c096c120fcba2880a3c06a5adc0568185dd1bcc3342c8a312f3d6667687beac0e09ae1b70510c6ce1e5fe6ec7ab0116c325a9bcfa095f25b4d4db1b0b01b0052f12f63606193', '80e156ef7634bae6906b1e4d28074957867ab1470bb49157ae4648c55628a5e2', '964e821393c4a9a412135b7084f3164cfcbdf27af4dd9cc65cb13e17912b9426', '2027-01-02 08:54:59.016928+00', '65225d0805542c03e6b38e48d17b5910675bdb2727a3b1eed63b159a3ef30f46', 5, '7d2d0b62a0c0ab9d9a05d13dd2ff25cba6d638bd96a28c0aa7b0e0429ff861bd', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":1,"sites":5}', '2027-01-02 08:54:59.075677+00', '2027-01-02 08:54:59.177401+00', '3', '\x2e5b4433bbabc3115c4d7fa2bffe748d57ab2e5cc2040b70a2f0cd0824c1faa8ec6c13961a3f78d37e17a18d0ef279a5ec359a7275ab48caf4c9a4a446ad317575af1c86f6c3ede40639ead8ee193b9d30c362be3b9943bd274461d1b58d0135ca3f514348cf48b6d47e7331b1419a5684ba21173d83a5682a310d25a9086daf9b3f0822bc168e9f3a1c7287a1cd25fe2c73b93762702d1a4d8c64143591573085a5f23452be78ce04cd6369f9e55e8f69b817f491fa9e4bcaf05fbfa4d9000a23dcbe2bb259ed9b5eb9a6594f801fbc83815b833002bdbf335a3e8f2ab281974df5d2ddd8665e2dbbff8fd5361a91a9bac207e24e6f1eeade56ba3af231e9b47633a7970d79fab5e8e182646b2cadef09f2cd45a476dd95005577ec', NULL, false, '8b081f2b8b87c26b29a425607dac923ae75893f29670f0acdd82890a28eeb0a51a372e3acc74d5d766d332bd1bbf2c84ee0bfc1dcf01f325fa9b3bb83eb1620f', 34, 35, 185, false, NULL, NULL, NULL);
INSERT INTO public.sat_out VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', 45);
INSERT INTO public.schedules VALUES ('ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '0e5b4b17-02a1-4563-89ba-ecf6820e451b', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}', '2095-01-02 08:00:00+00');
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (1, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'a', '{"id":"a","position":{"x":0,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (2, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'b', '{"id":"b","position":{"x":50,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (3, '1bdcad0e-4c41-44cc-82aa-37fedc49a845', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'far', '{"id":"far","position":{"x":10000,"y":0},"rangeMeters":100}', NULL, 2, '2027-01-02 08:54:43.716096+00', 'unlicensed', 3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (4, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'quay', '{"id":"quay","position":{"lat":53.545,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (5, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'depot', '{"id":"depot","position":{"lat":53.6,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (7, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'crane', '{"id":"crane","position":{"lat":53.546,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (8, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'tower', '{"id":"tower","position":{"lat":53.547,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (9, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'pier', '{"id":"pier","position":{"lat":53.8,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (6, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'retired', '{"id":"retired","position":{"lat":53.7,"lon":9.966},"rangeMeters":150}', NULL, 2, '2027-01-02 08:54:49.294794+00', NULL, 6, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (10, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'a', '{"id":"a","sender":{"x":0,"y":0},"receiver":{"x":50,"y":0}}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (41, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'sold-2', '{"id":"sold-2","position":{"lat":50.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (13, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'e', '{"id":"e","sender":{"x":1500,"y":0},"receiver":{"x":1550,"y":0}}', NULL, 1, NULL, NULL, NULL, 15, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (11, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'c', '{"id":"c","sender":{"x":500,"y":0},"receiver":{"x":550,"y":0},"maxChannels":1}', NULL, 2, NULL, NULL, NULL, 16, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (17, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'd', NULL, '{"id":"d","sender":{"x":900,"y":0},"receiver":{"x":950,"y":0}}', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (12, 'd0240a95-1596-4108-b37c-e1b9ee7c7107', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'b', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0}}', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}', 2, NULL, NULL, NULL, 18, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (19, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 's0', '{"id":"s0","position":{"x":200,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (20, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 's1', '{"id":"s1","position":{"x":124.69796037174672,"y":156.36629649360597},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (21, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 's2', '{"id":"s2","position":{"x":-44.50418679126287,"y":194.98558243636472},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (22, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 's3', '{"id":"s3","position":{"x":-180.19377358048382,"y":86.77674782351164},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (23, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 's4', '{"id":"s4","position":{"x":-180.19377358048382,"y":-86.7767478235116},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (24, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 's5', '{"id":"s5","position":{"x":-44.50418679126292,"y":-194.98558243636472},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (25, '79ccdf54-69d6-43d1-8d62-6bfb279b79c3', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 's6', '{"id":"s6","position":{"x":124.69796037174667,"y":-156.36629649360597},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (26, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'campus', '{"id":"campus","rangeMeters":150,"area":{"type":"MultiPoint","coordinates":[[9.966,48],[9.966,48.01]]}}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (27, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'rival', '{"id":"rival","position":{"lat":48.001,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (29, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'evicted', '{"id":"evicted","position":{"lat":48.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (28, 'f5ab3d64-0caa-42b7-a6cd-a74e55fa84fb', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'removed', '{"id":"removed","position":{"lat":48.1,"lon":9.966},"rangeMeters":150}', NULL, 2, '2027-01-02 08:54:53.154916+00', 'unlicensed', 19, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (30, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'old', '{"id":"old","position":{"lat":50,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (32, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'sold', '{"id":"sold","position":{"lat":50.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (33, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'offered', '{"id":"offered","position":{"lat":50.3,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (34, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'clashing', '{"id":"clashing","position":{"lat":50.001,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (36, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'given-up', '{"id":"given-up","position":{"lat":50.5,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (37, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'taken', '{"id":"taken","position":{"lat":50.6,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (42, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'a', '{"id":"a","position":{"x":0,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (31, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'reduced', '{"id":"reduced","position":{"lat":50.1001,"lon":9.966},"rangeMeters":150}', NULL, 2, NULL, NULL, NULL, 39, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (35, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'growing', '{"id":"growing","position":{"lat":50.4,"lon":9.966},"rangeMeters":150}', '{"id":"growing","position":{"lat":50.4,"lon":9.966},"rangeMeters":300}', 2, NULL, NULL, NULL, 40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (43, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'b', '{"id":"b","position":{"x":50,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (44, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'far', '{"id":"far","position":{"x":10000,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (45, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'absent', '{"id":"absent","position":{"x":20000,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (46, '57107e87-ef3d-45e0-81a7-be0815c8cc3f', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'a', '{"id":"a","position":{"x":0,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (47, '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'b', '{"id":"b","position":{"x":50,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (48, '57107e87-ef3d-45e0-81a7-be0815c8cc3f', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'far', '{"id":"far","position":{"x":10000,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (49, '418f3a74-cc28-4302-9128-8eaf246250be', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'hill', '{"id":"hill","network":"main","transmitters":[{"position":{"lat":46.985,"lon":7.02},"serviceMeters":[380,380,380,380,360,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,360,380,380,370,350,340,320,310,300,290,270,250,235,225,225,225,230,245,260,270,270,280,280,290,320,380,380,380,380],"interferenceMeters":[410,410,420,420,450,460,470,480,480,470,460,440,420,410,540,530,470,450,470,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,380,420,400,380,360,350,330,320,310,310,290,270,250,240,230,235,240,250,510,540,540,540,540,540,540,540,420,410,410],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 53, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', NULL, NULL, NULL, NULL, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (50, '418f3a74-cc28-4302-9128-8eaf246250be', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'vale', '{"id":"vale","network":"main","transmitters":[{"position":{"lat":46.98,"lon":7.02},"serviceMeters":[380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,370,350,340,340,350,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,350,540,540,540,440,410,410,410,390,390,390,400,400,390,390,400,410,410,440,490,540,540,540,540],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 54, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', NULL, NULL, NULL, NULL, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (52, '418f3a74-cc28-4302-9128-8eaf246250be', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'beyond', '{"id":"beyond","transmitters":[{"position":{"lat":47.03,"lon":7.02},"serviceMeters":[380],"interferenceMeters":[540],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 55, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', 'Its contours reach ground that no terrain file covers, which was taken as level.', NULL, NULL, NULL, NULL, NULL, 49644);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (51, '418f3a74-cc28-4302-9128-8eaf246250be', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'rival', '{"id":"rival","transmitters":[{"position":{"lat":46.99,"lon":7.02},"serviceMeters":[380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,370,360,380,380,380,380,350,340,350,370,340,330,330,340,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,330,300,300,310,320,330,350,360,380,380,370,380,380,380,380,380,380],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,350,370,410,380,350,370,390,540,540,540,540,540,540,540,540,540,520,500,480,470,480,540,540,540,370,310,310,320,330,340,350,370,400,420,410,470,500,540,540,540,540],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 56, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', NULL, NULL, NULL, NULL, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (57, '418f3a74-cc28-4302-9128-8eaf246250be', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'waiting', NULL, '{"id":"waiting","transmitters":[{"position":{"lat":46.975,"lon":7.02},"heightMeters":25,"eirpDbm":40}]}', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (59, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'a-west', '{"id":"a-west","lot":"west"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (60, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 'a-east', '{"id":"a-east","lot":"east"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (61, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'b-west', '{"id":"b-west","lot":"west"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (62, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 'b-east', '{"id":"b-east","lot":"east"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (63, '6a0ad30c-2b10-4625-ad50-229fd97d7c6b', '6d6eaa6a-e0fc-46af-b70a-80a164300642', 'c-west', '{"id":"c-west","lot":"west"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.standing_bids VALUES (5, '\xa7f1b9e180c13b84c64a5a61c02b3d739fa8c92b9ebf0adae11b9e34c2d738406e9501a8318435fb7fc260cc73013a936ff6cd3fcc6cfd51d8bc338a47e7db7b7b068da14925d2505f4fce22585cea6741ab714fc36136e23798de190401902379c709cc131b0185283253d47af48fa33ba77c2bb92eb29db1a49aced4730c3fbdddbc44b565027b630821b686216615e1e67ce45dca2ae7fa6966ebabd8fbc669030a1037564f825e7dadc875382941cfa445152be026c4ad149d7291dbfbbd8d5f7e11d4f6d666699e1dfe10347605a12abd41a851ce5f48a03f6e0fab8e07bb6ff7f014fbb9d67a4bdad62e54382416ad5be8122bf920ce4fdafe6234069d402750ccabb56b8fd65bda8e34ac11a61b9a3b0ca5f76d1c6dcc28fd', false, 0, NULL, NULL);
INSERT INTO public.standing_bids VALUES (42, '\x55b30be5e528fdd04b610521dd3930856826323239893627e9a62eec0b0e3c3b7910c693a6db45e8bc1fd657fc4ba58e15db3643fae0500fa1d8de0d4aa39255a6637842bc1add805a99add579b0de68536f414d3cd6b1888b1c1942002e41456ff758fd7cd6324b5e7a76bc851faaeb1bba6a9e30d5d4ce21a313213c927decf0d7965239cbf7a42e73ef901e8dadef2384d8437f20eba8189bf18e99b5645561e61c42b1dd376960a9db334a8e53f9fbfa14f5a7692761bf745b51211a94ade9b26026499571ed8ec8309e0c3d540b886cf2c4946aa2107491fa6a2d38921832c5bbf7f3b04e1a63b4cd116e685fed63d657b97a7960c29857cb6098c90ce25d7b07a8b77bdbf2ceaf49208f50bf04a7f9c5d4f83348ad7b1a5b4d', false, 0, NULL, NULL);
INSERT INTO public.standing_bids VALUES (44, '\xd991e457522cdc9ca48f4f8036f2fbdbd5922b4f45af91a1fc2ac683ea89fa9b3ed2adc987580ffc9d9bdf29a0012cbd16bfd10959d1f09642c19f8c5660e5109689cac084105710b187c4e194779dae1471c15f843e03d0d625f5b75e4b7a42e4a69ef8cb0f2e2e57709fb3e750c6fb1925602ce8069069ff8342a3e119907e147a063a84fa355b7d6aace29059eace0156fa8578d2cf0cb84996e7aa065e3018c3793b7855249e0fe4ef816bf6a5d26f1e5b47c29993ea324ff5e920c9a802827e9cf014fad03c82d19d140aeb66868c2148b963d985f7f10f0a029ea1241f0e393a1b79e9e2df4b728b1ab91359093d41fadd3b6563d6ab7bfd39d9f3977bab9ff735f06a305a6a251e3e139770963b2dcb29e0b8a806307818be', false, 0, NULL, NULL);
INSERT INTO public.standing_bids VALUES (45, '\xca7b669bf6abf0b274a479b840cdeabea305d562123d3bd60e8e87961e8848c17f3addc4ddcc77d92fa836347bed6cc03ba077526f12af11f030593b9168c4abac56d39b345420176ab0aad297fdd55e26cbbfe0a037987fc4bf3e89b84725342aad87510b461775331cd182377310545e09594af3fbd145bb611e6577221898e6429cc95bbb62cf817d0fd5f239f998545801e48dfcdd65153a20b1e9a87d657eeb52eb3cbb01e25afb9957b90c9bee22ca2348d5b41ff561915c7e19503f89e51f4a2b9a865c421f6e36112426b30793df3693062dc1a7d61bcf5336ce88ea33c03b659bdb9b87e907eb8a84d9b23ac77af99202eed884dca05649937fcfc199b3230c21c42a941a5131f445618c45f950960b1dc5121d83a19360', false, 0, NULL, NULL);
INSERT INTO public.standing_earmarks OVERRIDING SYSTEM VALUE VALUES (1, 'cf2e1cd6-75cb-4f64-a186-b71985ddd979', 'bd315377-1d25-45fb-bfa6-ee3578fb4998', 1000);
INSERT INTO public.terrain_grids VALUES ('418f3a74-cc28-4302-9128-8eaf246250be', 'b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68', '\x78018d56bfcb253514bd2b5e90145e9134014d93669ad70cc80379e27e8d168bb0fd368b7622fb0f5888585958db682d5a0a9fc582d8bce6814eb169d2a489459a80dce63611f4ac609fc04b66e0cd99fbe39c73e7c1c30fbff8ebfb9f4faf3f7c8bbe7af3d9b7dfbcfff8e38f5ee88f7fff7f1251c46f73d8565627e7396e9747a76451d45aa331845d3c794eda38edd20b9bfdb30286ff7ccd2ce2d3dd79df5ca0d975ce614cec420ae4264be2d1dd6cab783f10007dd8b7d339449ac68eccacd39c7b7082176eae77c7ba8af7cb9cec24842d5db6e8c805c7d690b169c22df38c6207d35cc5fbd36c3ae7e396ce29309d62e0360e1640e30ee04c2d1b2fd7ef8da908d08718f7286e3befa2b9a34931e9a02d924d6d87da588defbd69641e0b11a2077767e0359b94ce6d58084463e6d2c732de53549ea3f7338424c9df5d62cf3a4122c74345491a955e6db97e9fd2641f3d9b03683a6d7be88dc81c4df2ea7b9b9586ea7afd9eb273db263ac042b745e03515196e7416e356e7201d8e97e37be2bc3f9d7c259328212609539c03af0b4115c798de949868b51f4fc0bdfd2c03358b94764772119064d4d18c6a3194d0c0195d941b7d87a69e3737a6b2008fd9eda021d2ecc3f468880d0264906071b5e9c164df150132d24dd003b90e164ff05a71a1b3cd3917e1e884f67eb039cd2813b4763a6dbd4c2783a5d7d9aa39d35eb1ade23df3c2091cb4971d26bb4bd25a1b9e7c82d39402bc5e74d878b008f8c7e6698e46530dee4297e8b4944e8cbc854706d268454d57f1de864bd53aacc2a4d8684fe05ce9ea5292c82e8faea343bff6ca627c5f0e0f81d679c5930423649b1957d38704160f666d0551ea2adeefb5a140ad1c39ab6c5ea6b5aa2624f1a539433c949f67347815efb572cdd96ac9b7da80012e1785dd93179b1c3888cbf7bf755dcef7ddf6fc7aadb51ea30d5803052bc082c5c2f50584f456f37dae7d35becfebf5f9916f372459b5aba0db4892c1dfa992f640bd97fb7c6bab789fd5e3566fb7dc619fda416e48c1c1600c276f31426dc7ed7a2ce3bd535aafb9562dd02a660913c66594de0dddf01e737394e39697f17e857b98d64ab935994399419ee4158683d1ab3e486f785d5de5f32722f3e46ad366cd43aad00a4406a9002a60db788ca3d465bdbd9aa2df23c1ef10cc6837cc5e640efbff8f818491d2d1fbde56e3fb29a289673f1523088f95dcedc0070b7ba78e7184a4b71bdc70516ef498e2e5d186d10bea6aae76c5aced28a5276315c210318562c6bf03296690');
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '5828e98c-acd9-4f09-8dfd-48ad6b589227/8227c83e-7995-4eb4-9898-7cfa89312c8a', NULL, '2127-01-02 08:54:48.829428+00', false, NULL, '2027-01-02 08:54:48.93143+00', NULL, 0, NULL, 3, NULL);
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '5828e98c-acd9-4f09-8dfd-48ad6b589227/af9240f5-4013-4e66-b2f2-36033ef55bcc', NULL, '2127-01-02 08:54:48.829428+00', false, NULL, '2027-01-02 08:54:49.000826+00', NULL, 0, NULL, 5, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '32925a09-aa5c-45de-aba1-b9949b409364/e682ceef-9389-4b50-b01a-77d2bebceb6c', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '9dcdaf5e-4b85-45d8-ad82-1db377acfd3f/51d03941-ac72-49bf-89f0-5664e753d09e', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '5c857400-e9a8-41f8-93c9-e7c876307a3b/46a61d3e-9592-4ee2-9069-860aef27ebb2', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-round', 'f2ab4007-baf8-4a36-8bb1-788e76f0da42/18af7347-b864-439e-81ba-ff510fbca807', NULL, '2092-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-scheduled-round', '0e5b4b17-02a1-4563-89ba-ecf6820e451b/17eb8213-853d-4226-a4db-1600305905eb', NULL, '2095-01-02 08:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '7febb309-4a04-4cbc-b803-ae859141a78c/e28697c1-c6a5-49e0-b47a-41cc7fd7b4e2', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '2118ee92-812a-4299-ae1c-29899a435f3f/c96b3c84-7c13-4063-8edf-16da9023971a', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'a913d962-ee6d-461f-8756-34bf0922ee48/db77c368-b963-4a07-bdf3-6f503edd679d', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'af9e2e84-7302-44bd-be37-4768b25b502e/f004f084-b02e-4f6c-8743-2d365b6636e1', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'e267b8ad-b789-4c9e-8430-a1c88efe5467/690a3b0a-df31-44e7-88bc-b292d7ff281f', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8/ac99e413-9345-4d99-9e3e-dde3d90404b6', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8/83e3013f-e50b-45cc-afb8-cbab118ba1a1', NULL, '2127-01-02 08:54:56.053078+00', false, NULL, '2027-01-02 08:54:56.124098+00', NULL, 0, NULL, 3, NULL);
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '3f1daf37-6ec2-4a53-967e-218c82f9d3f8/e7e3f700-dbf5-4851-84fd-5701d8f94c35', NULL, '2127-01-02 08:54:56.141519+00', false, NULL, '2027-01-02 08:54:56.287806+00', NULL, 0, NULL, 3, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'ddc6dd88-9df9-4475-8c4e-364b37534d34/af25cec8-4ead-4b88-bbe7-7ef81ceedf05', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '90df7599-2c8c-4d57-b008-5321ef28512b/71ed4c6c-9cbc-442d-8822-a0fd11b554ad', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'a8c10f38-68d7-4270-8002-d576c8fed533/d17b04a8-89bb-4d52-b3c6-0bbe15d190dc', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '2b84c48e-7a66-4da0-b22f-abd724838e64/bd02157f-d82e-4d56-9c37-fa0c2e36a85b', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.uncovered_bids VALUES ('ddc6dd88-9df9-4475-8c4e-364b37534d34', '5fb6f303-64d2-4206-8a30-d3aeaeea2b1c', 0, '{far}', 1, 0);
INSERT INTO public.zones OVERRIDING SYSTEM VALUE VALUES (1, 'ed4f3e72-949d-4118-a44e-003a9ee5f8b8', '{"type":"Feature","properties":{"name":"Radar","channels":[1],"radiusMeters":500},"geometry":{"type":"Point","coordinates":[9.966,53.6]}}', '2027-01-02 08:54:49.520437+00', NULL, 7, NULL);
INSERT INTO public.zones OVERRIDING SYSTEM VALUE VALUES (2, 'dd4fccd1-ede4-4303-b5c8-9bf7809ee153', '{"type":"Feature","properties":{"name":"radar","channels":[2],"radiusMeters":200},"geometry":{"type":"Point","coordinates":[9.966,50.0]}}', '2027-01-02 08:54:55.608826+00', NULL, 23, NULL);
SELECT pg_catalog.setval('public.accounts_ordinal_seq', 7, true);
SELECT pg_catalog.setval('public.api_keys_ordinal_seq', 8, true);
SELECT pg_catalog.setval('public.audit_log_id_seq', 188, true);
SELECT pg_catalog.setval('public.awards_id_seq', 26, true);
SELECT pg_catalog.setval('public.bills_id_seq', 15, true);
SELECT pg_catalog.setval('public.earmarks_id_seq', 4, true);
SELECT pg_catalog.setval('public.event_positions', 179888008876902, true);
SELECT pg_catalog.setval('public.events_id_seq', 185, true);
SELECT pg_catalog.setval('public.lease_transfers_ordinal_seq', 6, true);
SELECT pg_catalog.setval('public.ledger_entry_ids', 179888008882528, true);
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
