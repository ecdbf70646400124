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
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('99264a46-2aae-4f9a-9dca-47cc969ff7b8', 1, 'Regulator', 'REGULATOR', NULL, '2027-01-02 08:20:49.502128+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 3, 'Test account', 'BROKER', NULL, '2027-01-02 08:20:51.251175+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('9e41c945-2122-4c34-a587-2b4ba37d8a36', 5, 'Test account', 'OBSERVER', NULL, '2027-01-02 08:20:51.350398+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('f6d4fb82-a25a-4e17-82f5-fa0fa844d260', 6, 'Test account', 'AUDITOR', NULL, '2027-01-02 08:20:51.433966+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('ff363605-5b57-44e7-b3be-34b7978e310d', 7, 'Test account', 'BROKER', NULL, '2027-01-02 08:21:05.0721+00', '2027-01-02 08:21:05.103785+00', 'unpaid', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 2, 'Alder Mobile', 'BROKER', NULL, '2027-01-02 08:20:50.91721+00', NULL, NULL, 'Alder Mobile Ltd', '1 Quay Street', 'licences@example.org', 'HRB 1', 'Alder');
INSERT INTO public.accounts OVERRIDING SYSTEM VALUE VALUES ('5a7af25b-b369-4bc1-9e38-c80781d5642d', 4, 'Test account', 'BROKER', NULL, '2027-01-02 08:20:51.303637+00', NULL, NULL, NULL, NULL, NULL, NULL, 'Alder');
INSERT INTO public.allowance_use VALUES ('keys', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 0.32282497685185196, '2027-01-02 08:21:24.107821+00');
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('01b03f71-24ac-4dec-b34f-13ba1bb0548c', 1, '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '\xd20d13bb0857ee32ac223a9a570197d143df08d195e373b9cee848b5a0feee43', true, '1970-01-01 00:00:00+00', '2027-01-02 08:20:49.60837+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('1e24f621-0d7f-421e-99fc-2180e6804d00', 3, 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '\x82ffb362a962d87bfaa8f1e62e94d36e6986928f30c760a57bd2b5e8a507b85d', false, '1970-01-01 00:00:00+00', '2027-01-02 08:20:51.205636+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('f6e3adce-1224-4c43-902d-c9859a02a4c3', 2, 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '\x5d58055777985be03ab598e96cfd6fe098a5bf4cfb1259e695d6f3ded181be49', false, '1970-01-01 00:00:00+00', '2027-01-02 08:20:50.937635+00', '2027-01-02 08:20:51.164742+00', 0, true);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('c73cefe6-7f48-4177-9ef7-6bed45c1c396', 4, '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '\xcf46213f02c36c763640357a34118bbf516970c3272e5a8012e0797c22a07775', false, '1970-01-01 00:00:00+00', '2027-01-02 08:20:51.272006+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('cb070c7c-af2e-48db-b611-569e6a792f76', 5, '5a7af25b-b369-4bc1-9e38-c80781d5642d', '\x91da3d03c3701ba69d7c101088e4f5b555ba45f9e0e2162e7ff6035440814bed', false, '1970-01-01 00:00:00+00', '2027-01-02 08:20:51.317466+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('09f39bbf-678e-4c46-aebf-ec7827c1cecc', 6, '9e41c945-2122-4c34-a587-2b4ba37d8a36', '\x9078f152b12ad52390caf12a2c6559675f0749e4991c23063a1ef1e3724050fb', false, '1970-01-01 00:00:00+00', '2027-01-02 08:20:51.364574+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('0ce0f7fd-594a-4509-9ce3-6dc2b45b7ac6', 7, 'f6d4fb82-a25a-4e17-82f5-fa0fa844d260', '\x97b5dcc6455c20adb00734b3bf40fe0de6f381103cbdb80dd2c910d0b56609aa', false, '1970-01-01 00:00:00+00', '2027-01-02 08:20:51.439742+00', NULL, 0, false);
INSERT INTO public.api_keys OVERRIDING SYSTEM VALUE VALUES ('4da72243-3b5e-4833-960f-91b4fcf23bdb', 8, 'ff363605-5b57-44e7-b3be-34b7978e310d', '\xbc34c5ff3774b496c974c7eba9a2ada9d497909ce8f0a14d84a5c3123ea57742', false, '1970-01-01 00:00:00+00', '2027-01-02 08:21:05.078413+00', NULL, 0, false);
INSERT INTO public.asked_variations VALUES (35, '022adc7c300f540b28a25e40dd506f37e339a4102cbd322bb54025cdeedaa042');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (1, '2027-01-02 08:20:49.571429+00', NULL, NULL, 'regulator-created', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', 'Regulator', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (2, '2027-01-02 08:20:49.61861+00', NULL, NULL, 'key-configured', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (3, '2027-01-02 08:20:50.930469+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'broker-created', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (4, '2027-01-02 08:20:51.21712+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'f6e3adce-1224-4c43-902d-c9859a02a4c3', 'key-rotated', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'new key 1e24f621-0d7f-421e-99fc-2180e6804d00', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (5, '2027-01-02 08:20:51.264273+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'broker-created', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (6, '2027-01-02 08:20:51.314662+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'broker-created', '5a7af25b-b369-4bc1-9e38-c80781d5642d', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (7, '2027-01-02 08:20:51.355627+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'observer-created', '9e41c945-2122-4c34-a587-2b4ba37d8a36', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (8, '2027-01-02 08:20:51.438146+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'auditor-created', 'f6d4fb82-a25a-4e17-82f5-fa0fa844d260', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (9, '2027-01-02 08:20:51.608245+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (10, '2027-01-02 08:20:51.874262+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (11, '2027-01-02 08:20:51.979763+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (12, '2027-01-02 08:20:52.123438+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (13, '2027-01-02 08:20:52.31547+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (14, '2027-01-02 08:20:52.390995+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'sites-removed', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', 'site far of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: unlicensed', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (15, '2027-01-02 08:20:52.709525+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (16, '2027-01-02 08:20:53.358481+00', NULL, NULL, 'round-published', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (17, '2027-01-02 08:20:54.008103+00', NULL, NULL, 'payment-due', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa, due at 2227-01-02T08:20:53.342554Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (18, '2027-01-02 08:20:54.101697+00', NULL, NULL, 'bids-expiring', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'kept until 2027-01-02T08:20:55.087744Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (19, '2027-01-02 08:20:55.356149+00', NULL, NULL, 'bids-deleted', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (20, '2027-01-02 08:20:55.456205+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '83a4c695-e829-43a9-a33a-340a9ad2b5bb', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (21, '2027-01-02 08:20:58.856698+00', NULL, NULL, 'database-restored', '00000000-0000-0000-0000-000000000000', 'recorded', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (22, '2027-01-02 08:20:58.921811+00', NULL, NULL, 'round-cancelled', '83a4c695-e829-43a9-a33a-340a9ad2b5bb', 'The database was restored from a backup, and this round''s secret may have been revealed since.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (23, '2027-01-02 08:20:59.033252+00', NULL, NULL, 'payment-due', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa, due at 2227-01-02T08:20:58.941650Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (24, '2027-01-02 08:20:59.25438+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (25, '2027-01-02 08:20:59.377008+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (26, '2027-01-02 08:20:59.456357+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (27, '2027-01-02 08:20:59.509012+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'site-retired', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'site retired', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (28, '2027-01-02 08:20:59.722707+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'zones-added', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '1 zones', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (29, '2027-01-02 08:20:59.831025+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (30, '2027-01-02 08:20:59.91352+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bids-placed', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'site quay', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (31, '2027-01-02 08:20:59.94508+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (32, '2027-01-02 08:21:00.08093+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (33, '2027-01-02 08:21:00.398866+00', NULL, NULL, 'round-published', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (34, '2027-01-02 08:21:00.934555+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'lease-returned', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'site pier', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (35, '2027-01-02 08:21:01.04536+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '88c38753-0b58-4829-a5c6-5bdc17878f98', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (36, '2027-01-02 08:21:01.162579+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-cancelled', '88c38753-0b58-4829-a5c6-5bdc17878f98', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (37, '2027-01-02 08:21:01.348376+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'standing-bids-placed', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'site depot', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (38, '2027-01-02 08:21:01.440561+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '99dbebda-1ffb-4826-bb31-73ff71032adc', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (39, '2027-01-02 08:21:01.544909+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '99dbebda-1ffb-4826-bb31-73ff71032adc', 'site crane', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (40, '2027-01-02 08:21:01.621978+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-scheduled', 'a1d7f129-9575-4085-a9c3-b2e544b31644', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (41, '2027-01-02 08:21:01.714601+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'schedule-set', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (42, '2027-01-02 08:21:01.798513+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', '00f920b4-979f-46fc-9df7-b6dc3639a08a', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (43, '2027-01-02 08:21:01.958634+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (44, '2027-01-02 08:21:02.026277+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', '00f920b4-979f-46fc-9df7-b6dc3639a08a', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (45, '2027-01-02 08:21:02.078209+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-changed', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '{"mechanism":{"type":"lavi-swamy","range":"paper"}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (46, '2027-01-02 08:21:02.175123+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '53e08fb7-f9d2-4b29-9408-2c00ca6449ea', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (47, '2027-01-02 08:21:02.241788+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bids-placed', '53e08fb7-f9d2-4b29-9408-2c00ca6449ea', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (48, '2027-01-02 08:21:02.274732+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (49, '2027-01-02 08:21:02.346436+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', '53e08fb7-f9d2-4b29-9408-2c00ca6449ea', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (50, '2027-01-02 08:21:02.664397+00', NULL, NULL, 'round-published', '53e08fb7-f9d2-4b29-9408-2c00ca6449ea', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (51, '2027-01-02 08:21:02.751064+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-changed', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '{"mechanism":{"type":"lavi-swamy","range":"tight"}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (52, '2027-01-02 08:21:02.800376+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '056afbea-890d-42cf-a867-a6835ae498ab', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (53, '2027-01-02 08:21:02.866297+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bids-placed', '056afbea-890d-42cf-a867-a6835ae498ab', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (54, '2027-01-02 08:21:02.897462+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '056afbea-890d-42cf-a867-a6835ae498ab', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (55, '2027-01-02 08:21:03.001805+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', '056afbea-890d-42cf-a867-a6835ae498ab', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (56, '2027-01-02 08:21:03.211577+00', NULL, NULL, 'round-published', '056afbea-890d-42cf-a867-a6835ae498ab', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (57, '2027-01-02 08:21:03.305685+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-changed', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '{"requiresApproval":true}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (58, '2027-01-02 08:21:03.374216+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', '00f920b4-979f-46fc-9df7-b6dc3639a08a', 'site e', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (59, '2027-01-02 08:21:03.428927+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'site-changed', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '{"id":"c","sender":{"x":500,"y":0},"receiver":{"x":550,"y":0},"maxChannels":1}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (60, '2027-01-02 08:21:03.490974+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'sites-approved', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2 sites of broker e216f863-1dc5-44b2-8f45-b87dde4736eb', true, '{c,e}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (61, '2027-01-02 08:21:03.566586+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', '00f920b4-979f-46fc-9df7-b6dc3639a08a', 'site d', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (63, '2027-01-02 08:21:03.665497+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', 'a156eddb-7cf0-4278-9a79-cab9360de603', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (62, '2027-01-02 08:21:03.641553+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'site-changed', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (67, '2027-01-02 08:21:03.989119+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', '0118813b-f0c9-44e4-8106-7e43695d9826', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (73, '2027-01-02 08:21:04.598684+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bids-placed', 'ba69f56c-e17c-4272-910e-cdbf90918b53', 'site campus', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (74, '2027-01-02 08:21:04.606888+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', 'ba69f56c-e17c-4272-910e-cdbf90918b53', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (77, '2027-01-02 08:21:04.977102+00', NULL, NULL, 'round-published', 'ba69f56c-e17c-4272-910e-cdbf90918b53', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (80, '2027-01-02 08:21:05.077253+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'broker-created', 'ff363605-5b57-44e7-b3be-34b7978e310d', 'Test account', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (90, '2027-01-02 08:21:05.478872+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bids-placed', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (93, '2027-01-02 08:21:05.909003+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'transfer-offered', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (94, '2027-01-02 08:21:05.985262+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'transfer-accepted', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (96, '2027-01-02 08:21:06.081572+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'transfer-offered', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (97, '2027-01-02 08:21:06.148637+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'transfer-accepted', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (98, '2027-01-02 08:21:06.166094+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'transfer-cancelled', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (99, '2027-01-02 08:21:06.24338+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'transfer-offered', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (100, '2027-01-02 08:21:06.309156+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'transfer-accepted', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (103, '2027-01-02 08:21:06.45639+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'lease-surrendered', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'channels [3] of site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (104, '2027-01-02 08:21:06.510938+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lease-withdrawn', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'channels [2] of site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb: radar', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (106, '2027-01-02 08:21:06.580714+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lease-removed', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'site taken of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: unused', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (107, '2027-01-02 08:21:06.693601+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'site-changed', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '{"id":"reduced","position":{"lat":50.1001,"lon":9.966},"rangeMeters":150}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (108, '2027-01-02 08:21:06.713535+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'lease-varied', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb: Changed: position.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (109, '2027-01-02 08:21:06.798641+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'site-changed', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '{"id":"growing","position":{"lat":50.4,"lon":9.966},"rangeMeters":300}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (110, '2027-01-02 08:21:06.807143+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'variation-requested', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'site growing of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: Beyond what its leases were granted for, it asks for more ground, a longer reach.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (111, '2027-01-02 08:21:06.854156+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'transfer-offered', '5eabf839-37ac-4167-bdc8-1db5b485a352', 'site sold of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (116, '2027-01-02 08:21:06.994597+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'transfer-offered', '09e9fe36-8455-4e93-878f-53f9bd716617', 'site offered of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (118, '2027-01-02 08:21:07.061409+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-changed', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '{"channels":[1,2,3,4],"frequencies":[{"channel":4,"lowHz":3610000000,"highHz":3620000000}]}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (119, '2027-01-02 08:21:07.424881+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'zones-added', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '1 zones', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (120, '2027-01-02 08:21:07.455854+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (121, '2027-01-02 08:21:07.48254+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (122, '2027-01-02 08:21:07.508702+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (126, '2027-01-02 08:21:07.625618+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'credit-changed', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'from 0.00 EUR to 500.00 EUR', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (128, '2027-01-02 08:21:07.670832+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bids-placed', '8900fbbc-2435-42b5-b372-0fac260a82cb', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (129, '2027-01-02 08:21:07.695813+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '8900fbbc-2435-42b5-b372-0fac260a82cb', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (130, '2027-01-02 08:21:07.761727+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', '8900fbbc-2435-42b5-b372-0fac260a82cb', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (131, '2027-01-02 08:21:07.878265+00', NULL, NULL, 'round-published', '8900fbbc-2435-42b5-b372-0fac260a82cb', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (132, '2027-01-02 08:21:07.961847+00', NULL, NULL, 'payment-due', '8900fbbc-2435-42b5-b372-0fac260a82cb', 'broker e216f863-1dc5-44b2-8f45-b87dde4736eb, due at 2227-01-02T08:21:07.869524Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (133, '2027-01-02 08:21:07.972675+00', NULL, NULL, 'payment-due', '8900fbbc-2435-42b5-b372-0fac260a82cb', 'broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa, due at 2227-01-02T08:21:07.869524Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (136, '2027-01-02 08:21:08.063468+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'payment-booked', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'entry 179887805893728', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (138, '2027-01-02 08:21:08.157637+00', NULL, NULL, 'payment-due', '8900fbbc-2435-42b5-b372-0fac260a82cb', 'broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa, due at 2227-01-02T08:21:07.869524Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (140, '2027-01-02 08:21:08.182299+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'earmark-changed', '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'broker e216f863-1dc5-44b2-8f45-b87dde4736eb: The earmark for each round is 10.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (141, '2027-01-02 08:21:08.202546+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'standing-bids-placed', '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (142, '2027-01-02 08:21:08.212228+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'standing-bids-placed', '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'site far', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (146, '2027-01-02 08:21:08.297386+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '8a6142e5-09d5-4711-84c6-81021a30367e', 'site b', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (147, '2027-01-02 08:21:08.344412+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'site absent', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (148, '2027-01-02 08:21:08.402475+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'standing-bids-placed', '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'site absent', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (151, '2027-01-02 08:21:08.469087+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', 'site a', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (152, '2027-01-02 08:21:08.495125+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (153, '2027-01-02 08:21:08.53023+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (160, '2027-01-02 08:21:09.133037+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', '06ff678f-efb4-4346-84e3-b49c61454567', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (161, '2027-01-02 08:21:09.33781+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'terrain-added', '06ff678f-efb4-4346-84e3-b49c61454567', 'hills.tif, b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (165, '2027-01-02 08:21:09.735153+00', NULL, NULL, 'contours-ready', '06ff678f-efb4-4346-84e3-b49c61454567', '2 sites of broker e216f863-1dc5-44b2-8f45-b87dde4736eb: The contours of ''vale'' cross voids, or ground with no terrain.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (64, '2027-01-02 08:21:03.739348+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', 'a156eddb-7cf0-4278-9a79-cab9360de603', '7 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (65, '2027-01-02 08:21:03.802056+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '0118813b-f0c9-44e4-8106-7e43695d9826', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (66, '2027-01-02 08:21:03.870545+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bids-placed', '0118813b-f0c9-44e4-8106-7e43695d9826', '7 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (68, '2027-01-02 08:21:04.264325+00', NULL, NULL, 'round-failed', '0118813b-f0c9-44e4-8106-7e43695d9826', 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1. Give the round a larger work budget. For later rounds, choose the mechanism auto, which always publishes', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (69, '2027-01-02 08:21:04.334354+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (70, '2027-01-02 08:21:04.45019+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', 'site campus', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (71, '2027-01-02 08:21:04.525525+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '3 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (72, '2027-01-02 08:21:04.567675+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', 'ba69f56c-e17c-4272-910e-cdbf90918b53', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (75, '2027-01-02 08:21:04.622623+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'sites-removed', 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', 'site removed of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: unlicensed', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (76, '2027-01-02 08:21:04.695894+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', 'ba69f56c-e17c-4272-910e-cdbf90918b53', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (78, '2027-01-02 08:21:05.00285+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lease-removed', 'ba69f56c-e17c-4272-910e-cdbf90918b53', 'site evicted of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: unused', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (79, '2027-01-02 08:21:05.021879+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-changed', 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '{"siteLimits":{"maxRangeMeters":100}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (81, '2027-01-02 08:21:05.104925+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'account-suspended', 'ff363605-5b57-44e7-b3be-34b7978e310d', 'unpaid', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (82, '2027-01-02 08:21:05.120549+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (83, '2027-01-02 08:21:05.144576+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '4 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (84, '2027-01-02 08:21:05.161883+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '4 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (85, '2027-01-02 08:21:05.227705+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lease-imported', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'site old of broker e216f863-1dc5-44b2-8f45-b87dde4736eb: the import brought 1 conflict', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (86, '2027-01-02 08:21:05.234778+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lease-imported', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2 sites of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: the import brought 1 conflict', true, '{clashing,growing}');
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (87, '2027-01-02 08:21:05.312097+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lease-imported', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'site given-up of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (88, '2027-01-02 08:21:05.361628+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lease-imported', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'site taken of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (89, '2027-01-02 08:21:05.429888+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (91, '2027-01-02 08:21:05.539495+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (92, '2027-01-02 08:21:05.707125+00', NULL, NULL, 'round-published', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (95, '2027-01-02 08:21:06.018711+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'transfer-declined', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (101, '2027-01-02 08:21:06.340618+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'transfer-rejected', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: unfit', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (102, '2027-01-02 08:21:06.403857+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'transfer-offered', '2d4de041-7b9c-433e-b40a-578db4d8bd44', 'site reduced of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (105, '2027-01-02 08:21:06.542884+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'lease-returned', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'site given-up', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (112, '2027-01-02 08:21:06.909766+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'transfer-accepted', '5eabf839-37ac-4167-bdc8-1db5b485a352', 'site sold of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (113, '2027-01-02 08:21:06.94924+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'sites-registered', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'site sold-2 of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (114, '2027-01-02 08:21:06.953275+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lease-transferred', '5eabf839-37ac-4167-bdc8-1db5b485a352', 'from site sold of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to site sold-2 of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (115, '2027-01-02 08:21:06.954547+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'transfer-approved', '5eabf839-37ac-4167-bdc8-1db5b485a352', 'site sold of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (117, '2027-01-02 08:21:07.031136+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'transfer-accepted', '09e9fe36-8455-4e93-878f-53f9bd716617', 'site offered of broker e216f863-1dc5-44b2-8f45-b87dde4736eb to broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (123, '2027-01-02 08:21:07.53843+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '8900fbbc-2435-42b5-b372-0fac260a82cb', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (124, '2027-01-02 08:21:07.582099+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'credit-changed', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'from 0.00 EUR to 500.00 EUR', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (125, '2027-01-02 08:21:07.60804+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'earmark-changed', '8900fbbc-2435-42b5-b372-0fac260a82cb', 'broker e216f863-1dc5-44b2-8f45-b87dde4736eb: The earmark is 20.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (127, '2027-01-02 08:21:07.644552+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'earmark-changed', '8900fbbc-2435-42b5-b372-0fac260a82cb', 'broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: The earmark is 20.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (134, '2027-01-02 08:21:08.01056+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'payment-booked', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'entry 179887805893726', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (135, '2027-01-02 08:21:08.031904+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'refund-booked', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'entry 179887805893727: Paid twice', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (137, '2027-01-02 08:21:08.097338+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'correction-booked', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'entry 179887805893729: A mistake', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (139, '2027-01-02 08:21:08.163269+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'correction-booked', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'entry 179887805893730: A mistake', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (143, '2027-01-02 08:21:08.226703+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '8a6142e5-09d5-4711-84c6-81021a30367e', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (144, '2027-01-02 08:21:08.232014+00', NULL, NULL, 'earmark-changed', '8a6142e5-09d5-4711-84c6-81021a30367e', 'broker e216f863-1dc5-44b2-8f45-b87dde4736eb: The earmark is 10.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (145, '2027-01-02 08:21:08.259768+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'earmark-changed', '8a6142e5-09d5-4711-84c6-81021a30367e', 'broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: The earmark is 8.00 EUR.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (149, '2027-01-02 08:21:08.427829+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bid-withdrawn', '8a6142e5-09d5-4711-84c6-81021a30367e', 'site absent', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (150, '2027-01-02 08:21:08.448341+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (154, '2027-01-02 08:21:08.560708+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'site far', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (155, '2027-01-02 08:21:08.594612+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (156, '2027-01-02 08:21:08.68892+00', NULL, NULL, 'round-published', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (157, '2027-01-02 08:21:08.774842+00', NULL, NULL, 'payment-due', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa, due at 2027-01-02T08:21:08.785072Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (158, '2027-01-02 08:21:08.879472+00', NULL, NULL, 'payment-overdue', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa, due at 2027-01-02T08:21:08.785072Z', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (166, '2027-01-02 08:21:09.821424+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '654b5e89-7c40-48b4-83aa-b67075adfd18', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (159, '2027-01-02 08:21:08.903282+00', NULL, NULL, 'lease-lapsed', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'site far of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: It was not paid in time.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (162, '2027-01-02 08:21:09.398743+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', '06ff678f-efb4-4346-84e3-b49c61454567', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (163, '2027-01-02 08:21:09.458125+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', '06ff678f-efb4-4346-84e3-b49c61454567', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (164, '2027-01-02 08:21:09.714399+00', NULL, NULL, 'contours-ready', '06ff678f-efb4-4346-84e3-b49c61454567', '2 sites of broker 780756e1-6ecf-4d67-b3f1-deb6a08056fa: The contours of ''beyond'', ''rival'' cross voids, or ground with no terrain.', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (167, '2027-01-02 08:21:09.847317+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bids-placed', '654b5e89-7c40-48b4-83aa-b67075adfd18', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (170, '2027-01-02 08:21:10.122069+00', NULL, NULL, 'round-published', '654b5e89-7c40-48b4-83aa-b67075adfd18', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (172, '2027-01-02 08:21:10.445128+00', NULL, NULL, 'contours-updated', '06ff678f-efb4-4346-84e3-b49c61454567', '4 sites changed, under basis 17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (175, '2027-01-02 08:21:10.928927+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'broker-changed', '5a7af25b-b369-4bc1-9e38-c80781d5642d', '{"group":"Alder"}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (180, '2027-01-02 08:21:11.220458+00', '5a7af25b-b369-4bc1-9e38-c80781d5642d', 'cb070c7c-af2e-48db-b611-569e6a792f76', 'sites-registered', '297908bf-3080-4e44-9ada-4cc4e1249a8b', 'site c-west', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (186, '2027-01-02 08:21:11.563608+00', NULL, NULL, 'round-published', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (168, '2027-01-02 08:21:09.855937+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '654b5e89-7c40-48b4-83aa-b67075adfd18', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (169, '2027-01-02 08:21:09.948338+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', '654b5e89-7c40-48b4-83aa-b67075adfd18', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (171, '2027-01-02 08:21:10.249426+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-changed', '06ff678f-efb4-4346-84e3-b49c61454567', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-80,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true}}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (173, '2027-01-02 08:21:10.662133+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', '06ff678f-efb4-4346-84e3-b49c61454567', 'site waiting', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (174, '2027-01-02 08:21:10.894256+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'broker-changed', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{"name":"Alder Mobile","legalName":"Alder Mobile Ltd","address":"(not logged)","contactEmail":"(not logged)","registrationNumber":"(not logged)","group":"Alder"}', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (176, '2027-01-02 08:21:10.960131+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'market-created', '297908bf-3080-4e44-9ada-4cc4e1249a8b', 'Kept', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (177, '2027-01-02 08:21:11.0543+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lots-added', '297908bf-3080-4e44-9ada-4cc4e1249a8b', '3 added, 0 changed, 0 removed', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (178, '2027-01-02 08:21:11.102094+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'sites-registered', '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (179, '2027-01-02 08:21:11.152912+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'sites-registered', '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (181, '2027-01-02 08:21:11.278357+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-open', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (182, '2027-01-02 08:21:11.30699+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '1e24f621-0d7f-421e-99fc-2180e6804d00', 'bids-placed', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (183, '2027-01-02 08:21:11.324908+00', '5a7af25b-b369-4bc1-9e38-c80781d5642d', 'cb070c7c-af2e-48db-b611-569e6a792f76', 'bids-placed', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'site c-west', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (184, '2027-01-02 08:21:11.339491+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'c73cefe6-7f48-4177-9ef7-6bed45c1c396', 'bids-placed', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', '2 sites', true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (185, '2027-01-02 08:21:11.384744+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'round-clearing', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', NULL, true, NULL);
INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES (187, '2027-01-02 08:21:11.675642+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', '01b03f71-24ac-4dec-b34f-13ba1bb0548c', 'lot-removed', '297908bf-3080-4e44-9ada-4cc4e1249a8b', 'lot unsold', true, NULL);
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (1, '2fb8f3a7-4610-439b-969a-8e56e3903ec9', 2, '{1}', NULL, '\x4c8df90d99547ca8be9047dce522bc6e856088791dd08b8f7eb051b860605976ce8b777a45ca9a3404d15838');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (2, '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 9, '{3}', NULL, '\x4878299246de6a6e8d764525b7c0ad4a668944fd5438e427cbf977e84a7070fead75d4b6e51d45df1270e422');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (3, '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 4, '{1,2}', NULL, '\x8fde81545de58ddfd486c72ce8bffab458d5e328c978802900efef5e3f2797342933084734fba2ec3b81c4b9');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (4, '056afbea-890d-42cf-a867-a6835ae498ab', 10, '{1}', '{17.503571514228597}', '\x1d5fc9b63fdb8c5f89de14b6dffcfc2b8b8dca192ec83da0f09ae634095d297123bb9979ab846de12f0ab2f8');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (5, '056afbea-890d-42cf-a867-a6835ae498ab', 11, '{1,2}', '{17.483714543586807,17.463950151760656}', '\x6463858bbfae9480ccbe6e6f20230a5f8f8e485113625c78ef672aa738c5bbbfd84f87f57f15c8c5cfc787de');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (6, 'ba69f56c-e17c-4272-910e-cdbf90918b53', 26, '{1,2}', NULL, '\x38af9006b1fc980be266d9ee5cb1d112782db4dd76db8270e50f0bb9f58582d07bfe34c14df349e23f4a2afd');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (7, 'ba69f56c-e17c-4272-910e-cdbf90918b53', 29, '{1}', NULL, '\xaae9d8104af162098af14bdf79ddda619389b064ad6c6646c1370684dfc438776f9dfbf826753a6c5806ce1a');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (13, 'eac13a83-04b5-46cc-a376-8f97838ed2bf', 33, '{2}', NULL, '\x98e10423dcbf9afb6ed0b979de220d7d87e1cd622c7564ca2a57c06bfe6ad8b9a4a3c6427aabcd494649e298');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (14, 'eac13a83-04b5-46cc-a376-8f97838ed2bf', 31, '{1,2,3}', NULL, '\xda24f71846512f4bf10106d0b15af854c87743c200e9056817749a48706fa4aee4fe35c360b111ca53af54d8');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (15, 'eac13a83-04b5-46cc-a376-8f97838ed2bf', 32, '{1}', NULL, '\x3705d205ef3c431495bba4c96c16f5a8dc6f9fa805c324afb83f2cc19600110103c54e136314584fd1a24047');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (16, '8900fbbc-2435-42b5-b372-0fac260a82cb', 42, '{1}', NULL, '\xa646a829a929cc8e23109d64ca33d6702ddcb221990ae80f757c93f1ff2918377f65df42a896f92b3df1cf5d');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (17, '8900fbbc-2435-42b5-b372-0fac260a82cb', 44, '{2}', NULL, '\x63978648b435e4da32abce274a3054f189e8ad55fda1901695676efa2babc8ab3cf367330d474d12bb1b6d32');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (18, '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 48, '{1}', NULL, '\x3e0d5d5a6d4061164a3e94d3b8ff1d13cf19e1ed3d4e176fcfb7135cb0120ebff969e3d5b23211bfad681b04');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (19, '654b5e89-7c40-48b4-83aa-b67075adfd18', 52, '{1}', NULL, '\x6e2f0cb4a22d478fc4664fa1b4b01d0628c9d46701f72c2fa8cd2781a3afbe590a830992e6e1bdf08700c381');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (20, '654b5e89-7c40-48b4-83aa-b67075adfd18', 49, '{1}', NULL, '\x089d39d68b13546b3136d5be442a3d08836d65f967bc9d475f691c3e6aee938701f21db09597de4b94689494');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (21, '654b5e89-7c40-48b4-83aa-b67075adfd18', 50, '{1}', NULL, '\x502eeaafde34eaed6507ec70c4dc31793be342a1d563647bf227f9ae2bbf0f797851e8611725971c0ac8a10a');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (22, '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 60, '{1}', NULL, '\x2256055309179a80f13588e3557dee9e9f4e2df78fc7e24259f564cf0fe7ceec2645c56c47da26249b06bf41');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (23, '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 59, '{1}', NULL, '\x2817e45a5d9819b009fbfd3be8ef04edadf6a5cd4f42fc24adc2f4ef5a772031f217f5f45e01979fd983c375');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (24, '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 62, '{2,3}', NULL, '\x26a503e1c7becad1165168e2afa80ec952ad318febdfa3ae236ee2a40a3fa3c2140b1bd5321eeb3197ac2202');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (25, '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 61, '{3}', NULL, '\x9f41205a40e020fcdb3f9a4ce60a74a8c86b4cde12f687471b47728fa81350659ebe1b066f3259bdd8f7f965');
INSERT INTO public.awards OVERRIDING SYSTEM VALUE VALUES (26, '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 63, '{2}', NULL, '\x040e2b69d28152632cc07f56e1af85e1b3f144916b5756958efccaa1eb410143432f3e7d919591e85b4b138e');
INSERT INTO public.bid_log_counts VALUES ('28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('99dbebda-1ffb-4826-bb31-73ff71032adc', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('14752b67-2c51-4704-9873-c5ff74dfcbe0', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 1, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('14752b67-2c51-4704-9873-c5ff74dfcbe0', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 2, 1000, 0);
INSERT INTO public.bid_log_counts VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 1, 1000, 0);
INSERT INTO public.bid_shares VALUES ('99dbebda-1ffb-4826-bb31-73ff71032adc', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 6710886, 0);
INSERT INTO public.bid_shares VALUES ('99dbebda-1ffb-4826-bb31-73ff71032adc', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 5872025, 0);
INSERT INTO public.bid_shares VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 6990506, 0);
INSERT INTO public.bid_shares VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 5592405, 0);
INSERT INTO public.bid_totals VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '\x9ddbd2d4225a9b7838aebef06787bb3e7fb3cd8e8fb7142b7bc0fb3303af7da3409d30a0', 0);
INSERT INTO public.bid_totals VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '\x9d75074b805e40112b3092bb0d3b37abd53bf679fb8a964befc229c6350f104532222929', 0);
INSERT INTO public.bids VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 26, '\x5dae2b98b4472a7b9f1b949a9b1ac7d2ab77ff62deee6f93296b1f28e59b85b8', '\x572fb5698e9924b00eb9fbeeccb8922834d4b445f35f48aa49505ee3a07c2eaac854924989190b8dc33cf9c791519ea4a7f4dec7708fcdab961355d6e2573713145a066e134fcb71313270254874503bc387c0b6f29eb0f6d43b4510f1d0b06e263ae673ebcf1305785e2e9854d13224af62dc5cce853ef79f601642ff75a65eefafae8c5f02f8adf05cb92d0bedd81401b279629169943ce3a0bf6bd5d4264b1c7a6f5e49448176fc8dd7c933aedf1d753e92d4f8c3baefa640eb0c09856029acff2c85c0a570acedd4c6c6b876bd8264967a8b7d90f0b1ca3c2f8d66a33cda5d6525ed33f8675adb539e99314398533eeed6345a0a56799644a449c53dd0917d023243b4cdf7c282029db47df936b9c22ba02f02b7cf5dcc215d1f', false, '2027-01-02 08:21:04.59848+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('2fb8f3a7-4610-439b-969a-8e56e3903ec9', 3, '\x1609dc70fb464d155cf66aec82e69b962b532ed31c944963bf465cbe375a5685', NULL, false, '2027-01-02 08:20:52.308711+00', '2027-01-02 08:20:52.457984+00', 'SITE_REMOVED', 'unlicensed', 0, NULL, NULL);
INSERT INTO public.bids VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 4, '\x9ccd6d9d234f4f97bb4bbbbdd1dcd142ea84d52ecfb3e1a5c278283f41b28439', '\xea8d831b2dc17cc9cc7ab4cb50d24cd77a776701db932a6db3b81e7fe5787d9b867f89660855c15f59f978626f91e8a0743a0407a8ca3e1f77a9bcc1777b646c43851c59fded359bbe52d85a6d4a921005b57219aebfed1498810bd08d53bbc4a52fcd98f40db3da39f482abcdcd6da6fc459baa4e28d9d122f640472971b45840d70a000a759bc45016fd9d75fab3f8b5c62950720b5f13960868022302296ce8f715c8ab23527db7e957d6e62b413ce07d346ee5b178e008c89543e7359d6057af52f569105aee5038169120b85906483073f23b88d66e601f8e631aeead89744bc5065ba6e6faf71dcbdd1d209dd9561ed19838f5f0354385887e1c0dd15e30a2b720194282d5d11608e7024d32256a0c29fb5f546f38c2260f06', false, '2027-01-02 08:20:59.910326+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 7, '\x5b421ae7f05fe70ad386b54547b6fda46c1ff4d5eab66faa0b3c38bc1137d4ae', '\xf715f92624c6b1bf509bb0d6fe319e9904dfab8e259a6c72849ac8e9e0cf796ebbe541f4e0d236b01af579726109b2f95565f90d9a2adfc6705be62a44663e383dbf69bb7f0ec948d65945a299393ee58c4dce8919ad48716fecba03b089b24d631e5b6f5a9329239d048443854bae17b8c5eea0a623daf4ba1151bd4cda061c8007c17649c2e74df2021490743419eb9461e11d20b00154c4ef2bb4c8bf5f316e1355d625b009199eabfa85fba6aa45800bb3494718a76d1a57e6c79fd47bdc097531bf2001f9299a178e998dd062691e98f9a420442f021e4738d1f0fbfdedceff65c6d92a776a7d4d88a36e488c232e014cd54db1d05bbac0527bd5072f55e99d64373f2a7a4d624b708224421f6ab3ff42504994f693aaf23893', false, '2027-01-02 08:20:59.944856+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 9, '\xc9e17a043305f0b683840bf0b714bce5fb9b4277d3cd32c350be87122e769102', '\x1a1c7bb088f10c901a322b8bc1ff06adddd270a4a50d841158009f85b2d5b801d834031d1bd8b52713c1e990cb57119d38e8afd4124721cff3eed0b13d430bef85c17ac73d56a2f01d03ef428d53987bf7e1b2dc9bac4e278d6d337fa696c7d5feda16c48b29330b318743a3b19e3dbe265fd19afaa5abd8d4b523fd76f7caf9dd2878dd5ea59a076dcb44b02a442937f7f1e35739bd8e63a09d90dadfc8d3769a96f3180d1a8a9d551d2321143dc144145bfd1adee7e4d021de2e71a1ecf716082649f69df25b8c2fa50286d0b1c9a1c6d6dec6a7829b192235d1e0f7351fabcc12828611ce591ebf9454267f408b2726f4f7f8f4da193a9670ebbff5d495a310a68edce5bf23f82252bdae4092ed8fdb51195535d5c8d09f670dbb', false, '2027-01-02 08:20:59.944856+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('99dbebda-1ffb-4826-bb31-73ff71032adc', 5, '\x464c55a39f35a46ac15ccfdfe4a119092e29d51c56e06c7720b24543fcebb070', '\xb54957f28139e74e2ce19c173fdd8c8071fc6221992b9671d2d7dc634dac13d1f031df6d478db944d6808a8231e1251ed822d57d2caae37480eb6e336de6b8e9e3520b5902f71a78e7f74bf8462baba6adcaf94fe1261ffa19907809d17bd53aa7501aa5b5b44f0b163d49f438b43b535d29b55b91d192a7a47a610f7050c88e51d9fe2b6ae4c87502a321d9a03d8f6f52db46b0266735c3077194ce31f6737aa979f982d9b3086194b7efeaf3b9e86dbba991a9d19b3ac44107994d36985f9a2204611df1e53d9840a980abf38d1adc398393b3647223728dbd3f10268b4cee6e6fd5d209ec2c90f9900f837252ed4b0c1d1a5e6de8dd2d8b645c84dc2ea0a90d8508b63560abc3890eda2ba1f1bf07b3de37fb0b46d6e4c591919e', true, '2027-01-02 08:21:01.46008+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('99dbebda-1ffb-4826-bb31-73ff71032adc', 7, '\x940467af8c8c91100dacfa245d6e26f97cc4fc7ae73d61e38eefe78c03f92b62', '\xbfc33c9c0d0d05742e24e7a117c15ec531a2959238a2b5528b174221a2164cedc767c91c32433dd4a25788fb70de39a76bd83a7e39fa17e489405c2958d32aadd36f5492dc5f64f8d63f3f8ae3ba04b46ee8acae88dbf984bc70c4427558624d8a74d77e73dc434cd06fb9f24201f21634e441b535ecaaa903b343a44ba68b4f4e56e9248a927340ce69551720be9376b4d774c90e8c101de20e2e7f0b2ed01bcda08d469a06fbc6cbd85166fec729c6d7c8026169ae6604898279e1f1e40d4e08637e0e3b26c70328ccac8d5138d22c9e49a1cb9aeaaae6e7063e2a7873f11bd56ed7b0cd20b2cd93e7ba2d78c10380570c644a59fbb22a6e79dfe6805441ab137e4d19a522439bd63354d0c46e619387fa90ce292bf8d492c05b21', false, '2027-01-02 08:21:01.544678+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 10, '\x2fc3495fbb59e151169ed3f37f9526ea3bc8f30bcc83f86fde2a1a6f80ce18a2', '\xe35deee566be8b652c979a5a4371598bb1db5cb834921b2c2cab55675eef83293154b45b1442ce9dbdf99bbe31677bfbeff27b43c5681b23e4258df91b1c5c885aa4954c01c2065351d23dc40fb27c0c2b94fd022ef7f967bfcfb56aa17199b2927ad2a2f5e55789a141f7a46c15a01c806516ad70d92ce780f4e09e90ec726f1fc29654d54376e876e47c5a2e1c333a4e2c3bd6e1fd975e537e3b6c0de44b56b84bba31b4f40ed66ecfe30e8c22add5d71778a2f7d3806d4e5fc9664dd0da61e0c6e2e86306a3be571c5e414dcabf7cd62e8c66395956e507d21d58a542dea09f7b17a75132ce45744411a0bea758e6b25e543ec11536f71e622996cb798f3362eccd04d8bf4430674646bb9c2e2486dd15bf971af2355449869f75', false, '2027-01-02 08:21:02.241566+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 11, '\x23b811f9a747208a536a65f2df45e731e5ca6731e7d024bfa61b2a181e27e377', '\xacf4635b29c8b0b49d82c3fc2caab25a26757034ac83e99ef41f5b9020ff93c5607f224be84d6750e1e455e99a5fed8823e76bfce8c4128943604642d0781957a5c5c732e6ceadca5e13028f7c1ec8865c3eaa00e3e577e0d3cffcb9d9105ed147bb5962b5c6239e626277db990af3fc43dc13500af27661f79d514286a4a3aee015888c1c4af01f12416da886384ecf362fd0157f3f2df747b6908e90c83ad87fd9a90e0764a2b2adfe2602f4f81c2793ea9bea7520eabdff98512f67782e599a3a6faa41c50cb3259424ff2bd1d432bfe67ae093acd9cbec635797df74e4132dace7933c840d923d75441ef0643f9dad61d096897d906eec34996d2c04c0329443f4cdd56f65125d0b23d60a4080af8c394d6d8858f3ee150dfacc', false, '2027-01-02 08:21:02.241566+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 12, '\xd044635a2da3ea36a52b1fc8548f1ba28360530e78a7c734a4eaf6e78fe7a0db', '\x28fa1b46b1dd12d53a07a7882ffaa4250b97b9b0c4ad4f54de73b053ed4118543b1f0659b93716964233d265aeb92a6f9c768da99a6edce4798598a5a3d2655b0d56c16ed9980d211c519ee54d9fcd47bdc971c3731a5bebaa65e436558db33e2dbc55ef670aa61820b5e3c2b058fac56d38681348f883596ab4adb4b8d67726d09e8af0058337cccb416d667568907d8c87f2d7078fc2560c6511acff4429db45d764d3d0bac62a01e577010de2032885a2c9268d1e9a2c69f374e4491ce86da157e15c81a14f6528606f2ee4cbdcd3b3a09c7f30ce3f3e1427911f8c76094b4a675f3b8c7e9778ad38228c1327d7397aef064057c3f00df578a895e7f67999a4b20547d7e2d3cd544833bc695fc154e4bca33aa5497fe9f17c0e1b', false, '2027-01-02 08:21:02.274515+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 10, '\x0e2171b650d9fc94f951b6ac6535920ac87cc022d5c3e3cfd0b10e02fd3ca7fe', '\x257995a285c40b68c9d46a7bc89fc6efe9f65c4cd5eca4e0870eae2cfdf4b2a0fab5bbd3fee444a5fec3b52baccdca21fa32fc37d64a0053437b8bdaaf6f0c824e25ff9a967f8c67ac95a734f1eb49082e54059f1bf5add25435f9f0d1d80bdc7aa190eb287364e1581c3d4c1ebfd45f076a604d55e88f7f8143b1d1cdc9a2470bee85014d4650cf667b6fdfcb1731e271b7e03bac6fd2cbc1df4bd9abc6a7a9337a748f45d857328cb7f305bbeda15bad1bfded6049e99852fce8e6d306e9ddec16310e837de3dde6851767787dba386dcc4c48eb578b448f28c003d364b6e50747b046c74163098ec8a9e7a89521d4b8334f5454bdd000e8485adb289f90a8411d097477124d541228bf0caa961fd35cfb02d547bdca68ca7c5644', false, '2027-01-02 08:21:02.866048+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 11, '\x2c2341f4316aa6fa60da4a40f79b9fd9318cdd1ceb3aa742fa0a937ba265e9d9', '\x4286c8517b130389700241ace6965eb1eb908f63cab610b1b7f85b886891678bc73650274d31563b2467d86fff14dfb5941b2ba0377111e1317ffe36181a70acf83d7377e8a3051dd24c39a216219a4c2173f4403f8e166d4891c8d0422783fcbc1030ac98387e43d08ba8f337dff3c9ef29d170bda05af59aef081c37ffa3fae09e55880fc7b44bf9b7b20d9feca7848952e1074f185e3ea1b99d8d37a27604ecc0c44d298e59550202178030092dd80735085ba6cf4ca3995071a86f23d3eb243579f406494e1a6835c01afd3c37f2ee285a080d159e34300ca12297f813e563781c78c5b8b79e6c94cae982c24537bcf3c419c5f0d1b4de886ee70b853da4e0f9abca63dff1c3c2a5ceb7ce1b738a16d6244678c62bff0db9a27f', false, '2027-01-02 08:21:02.866048+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 12, '\x051a244e6a153109051b726bd453276393cea5634062ed5fbb072d292d80471e', '\x25f3d90ce6fe18b4329a38d4931667c490f7c68f78c3c45b850d882474b5bae3b5d1e6f2779710160ce01653bb3b3250c6e1e4ed85d13f0f27f5e65b009e94de581f0bad71988b8ca5e486b31e8aad3b86534d099bf5f30826cb59423ee7853dbf9a5d37d8f0d622b4c71ac851bd73e995c27c13e328ff73d60b1c5bee5976c1b99e5789b587be72b33d604bb6d9685d47fb72497669cc799490f8ba320afbc9a96b63872423506b6ac61dbce5a780f1d164adb7d09c6620863c0da36cef089a688525749aa4d56c7b62a92aa4d896d888772532af06225a1564ddd0578cf2e6b2919260f9e235210c66bdd5d3b6eeaca2300bc99e7f7be62a6d679d639ac3d6b8c22ce0630d671c3119bd03c00402cca96ea3ab2b4bf43bdb628185', false, '2027-01-02 08:21:02.897257+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 19, '\x3c574f431dfb924982298ed42ec3f864c659465facc7f2f67ef67ba5d885848a', '\x5a2bff988564ca00dfe9515830293d31d8cc283de10bfabfe230221d066307ddc8193abfd72e75ff809588cdec49e74ccad3d229e1688fbdcc2145070a3f40e1f84a38615bcbd23927646fac6a9bb82bb5dc38074e898abb6e7d516f117b2725794593bd5a73f67b79c23b3c124337b5083a573aa5ae99aeeb92a46b8ae4eec609214254622e06fb38031969280575ce962bf15fe50e3e6d963d650cac3dc8867e277b4ebd515622ceff5b71f6cbe247f082c34d4434062f7938459c718e16040d32523b2378169998eb80fb4b9ff11a0ec98085f4cc17c1cbf4d1b8ddbc288c918711a4dcdd0cacc9cd834a1b923a1bd5671337df68d5b9c9f09817655f6bb2dfc3edbb2a01e57263fa6a4987027adae8be19ec486851153acdb249', false, '2027-01-02 08:21:03.868951+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 20, '\x75d52a92b020aec00bfbd2e57ede55c42d9030563b7526aea7ced53f1ceb6291', '\xfec69068d846de0a4e297ceb2f8d779a7e8dcc9b3ee04e815ffee786bd41d36514d692374086b4e528d942ba28a39658301799cb6fdb633a66730fd1a559813297e4182772d9826c4a1849e4209d8f59e6c1d775d136358dac797290e9de460e42e4ecac0e42bdbc8d36c23a3a4800ad65c9025014d17a80987fa297c22c370d36bd784e372c6d89cacc0903f3834ecc241a1cba94508516fef475d2f1e15b6e20ad67aa45681e1c7c560cbb9687aeac64189ad7e70a7d9a443d04b653b6d3f36a0477d2d1526cd626131077c72f48cb792a1c9ce5b5d2f685899756899799b0dd08d9dfb017fa9b0715e4ba566eb0acb1bbcb8a0bbfbafea3a7bb73b2fe6386def0d627d4ea9425ca32240a7e33e27316365bb177c8963bc4de47be', false, '2027-01-02 08:21:03.868951+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 21, '\x4bb2c8326afa0ece51fe5b3b02c9397a71e92ea58b1660c00e990d84671b168e', '\x25c919bc3e69b6f35a38f0bab7ecf34c7451d8d64e5081f64574f4cc21f4b89ae2b942b2ecf30c647681c7e77f2cd85e9afb813c73877c657b4c1bdf4ec03ab12c55299d258ef9ae3e16020449a88f2642cbd331dd7d515582b22f6c9ff5ab99638ba3cd2f826df002897976d2b4021f85438d4f161478fd800ecb4c6c949e6a87421db3ffdd1ba374ebb0224aa60808e0f57f5370c53c9b312044c8faefc24d6d35709db7dc458cc0d53c5a9bbdbe5cf67fbb6562a4822335a23f7c72ed395ea7335a92e3854cfd89dc5d92014fe3c3f62ea828c6fae61efbd011dc666c361cafa82cde6cd1fe2afb0eb36dc5f100e217eb65c890ee70b133b908621a20236da62d1a397aae464d93068fc69694868532aa224230c8b695a242e0c9', false, '2027-01-02 08:21:03.868951+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 22, '\x9568cb8c41d4d3908cb2f308ab983cdaecdce3705f6171b40ef20d1f3c0ace77', '\x95f43f49df9a6cc47997c7cd7e9067762bcd4f43bbf6ae8ee5fecc8532a2de6a0d1bea1719e49a9575fee195f32b25fe57a56ddcc11deacc71fed07ce97add744777d4b815f19a52da9d70286269925da113fed35b24375cf76845c21281254c6c6d1431cffd1085beffebe52a13d43fd7c41f93b983a2eaf3ec4b49cf32225286f72fcabe1a7830673accff59f1a87c0182dfd4900281984569d0f99d8a4d3cd257f6c7dce7c6faee0ee955450c94cbe510abf260fd14fd013078316282c1a16f055f36d772705d8d87939a35cb04e4c54e1520312e184f48485799de96f20bc920f204e73c77d7899cb0f40947b78db48c2c276a6b5ba5d3726b5ff4ab3802721b867a9a92cdfb0c238570dc24d03ad48ee6f253b72e4db28b518f', false, '2027-01-02 08:21:03.868951+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 23, '\xfa96434bbe6c26634f2d9c624c72c25836b6745ab0e970fe0f08cb0cb29c49e2', '\x4383685c44b4454bd8111958c6b999089128c4a8e0e347f13c6e23cab5613bfd28e08a62b9feee014d77ac325008fcc98cecd29bcd824b82ea5bac8b5a0e5e474eb16c3e8a746f20c6ac246a5dacb7194b8587a9760320b9fa148b8085d97978100a3ef35516892ebfa8b4d9bf47331809c56dc0a955329c12a20783237b69b63f32aadc64515699da36315e0a3533e4175c91b0553ec8b1b82105e2a80f77746e9c9e839361a7c73c248e08f3c61b8656993cd6b2996f0c5c2356fa1fb7b810c481f985f4d88e72946cdf45cc06ab6f59c0cf274dedf1ed39ce9db0ad28179a35213290b97b8088d55e3833639a9b93480b060fc632a95be3f9488ae5f3e622d574280fbe5f53a8a8b465969a20710070399c6c27ef072cd0e66290', false, '2027-01-02 08:21:03.868951+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 27, '\x3a36b92cce8be45b9ee2ece5e7ae1b27cb03bc3c9e70d103c60960387e56ad19', '\x7c8fdce02d80dc802fb010ea08b5a78e7460684f84dea1294fecb691a8238c271b140c10b8752b4f05134e72eed477ab7a827a7c3f82234b636fda1ceed2926d493bea1f6b8177f24a796b3193171aee78af16014267380454f60539102f6d4d7ea52f0c8786f2c12c3237d3e53e68981ef965a9a99ea0d79178716c5fac335342a1e7bebea0ba47d22ee6d1aabcbf9a68d9b8d028e318c0c221663210b70594de3cd2fa41632e0aeee4bb344ed78b6dee25793ce00678c5fa57cc808844d88626fd718194521b62b39d8cc6971a331fa979f7a01de24e05dc63d4151fff81d6970ce5289d85a63ca7501b966833f48b716a5fc0fd86fedbb6555138421b0ea1cc7339c03a217a0543c7980fdff78be3df39160ca74f33859464487b', false, '2027-01-02 08:21:04.60655+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 24, '\xfe179b36bf349313ba1f27a500e97fedc3fde0157cba216fddfe6fdb2f0bc19b', '\xf6cd8d702e13f835279c464971fdbad0df367b463afbc7c52f3e51503354a08b519305eef642b5bf03a778534acb0ac54312592275fcdc7ed51e535482f1712b488ccfc7524c9beeb5106921a8bf11b4ed0bde9caa996079cbe88e7f35848d52dd9d640591fd7ac9c69b7252d024c4bcab7d1a46d1e0497b40b850044551ed2119b7cd0a01d8aec68f764224d46ce22d93ee05b523237769a7354d9562331643e727ca99c0e36670ed61bcc9a21b9621369fa8ee29540b3ac8b8feb55f7f655e7fc2e79e487f0916488be256d8af2db161c466fc938f80a671430c2ad18a7fcb9caedc9832e0a11faa1512d2ab98fa2794ca0661932d090cf06a6a19e3dca5e51a4e2c80aa853fb84b13de524a7a780e4a5a33d510011d48eb738090', false, '2027-01-02 08:21:03.868951+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 25, '\x4f1fe9c279b302349f750bae4cc837e66a8edc565517abfc19ce18a55ca9dfa9', '\x5aca06a373def5e1f5e4f61e8fa56d7d98a4f52ec6d24563d429028983a56d40e1a819658d8f8fea564ba37d9ef5c2c71f8654eadcf4170f732f162b5ae71a20252ee1d013984e220b3691f6ddebbe314d55b9681753a571415221e2faf8fa0dda6aedcc55e20f187fad9328ea6fc899ced23f50712745bb90897c6de4193c08917fdc29feb5966e420090d6fb79b177b466052a1c5599130b74367fc13b3679fe7c7d08b6b6b9eea2716320bd35bdcd5d8bbabae24949053533afc3049102d227015ec2e05f555dc4112e033a1f289c9256686b5fc0884beb7cd46975299f80fa487f7265b373163f57632fe163ec680b9cecd811696c1d178043757b764cdaf89dae0bd5981d76eb60a7e6f538ef87c2d41e6cbe3d851541d5689c', false, '2027-01-02 08:21:03.868951+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 28, '\x9caa318641d76b60842116092bc739902015a4b3d6ba5c33d4c5fee333ad7368', '\xf075155a89588c8b5f561d2414b24d86b3ad195585261413be255f591c530f3ef809b00f8aa2e8e5852598f8d3432f07c37ce116a8a762a8f45f992c0c81b168b8206200f127721482fd883da595dbca28dba1159e0a1b14f38416e8175b98f90fb0344015c1b792998802aa6415b70ed2675f5aa35d676121894c8c46d2a002ea880f9d30ca98258b0cbc88b60cfaf5419c1e8d48143971be3ce399dba50ca45d6517bb7ee2aff8d7e002127b71ee3038dd34f5527330fdd874ef1f386c5ff9867c6a485b040c3cf4d493a3b479b378238772438d270194e6568ba1c7239a1ab98eb3f49dc48c48fa0138ca1ac1da01ce3d9622e4aa127a02dbc4e66a6f0b78cbbd32d0067555b6122ee1cd37f922e3803a26a6dce10a65fdf0c10a', false, '2027-01-02 08:21:04.60655+00', '2027-01-02 08:21:04.63413+00', 'SITE_REMOVED', 'unlicensed', 0, NULL, NULL);
INSERT INTO public.bids VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', 42, '\x74cf0da2cce449be2a95a13529707fa87890649cc538b24be02e164c26618a73', '\x02c4e816b5f1a8c0bf9c09dde57101acd2d0fb2d9413b3a1d935eac82ce471552056d69771635d069ff081f11ee4b95ab146a1ce5a0647cb10ecd575346b7aa414d3e3360562d5a3d4d8c00425289d564f674babb9c8a4e564e69155578703d7a171804b6f59ac6da54a149e4843cb7f04ad9d3c780621c4ffda4a440b84f2cc30865839a2f3d156798229114ce9963ea2ebb2a2afa717c8061cc52b885759d764e5dcceb8dae13fb34ad6e191e8696a279f3e7fccb092c70074549e5def54c11c4153382d84dcb12ae2fc631205440cbb8d626371ab067683dbaeda2c1f3bac3e22391d8acd19045fea50df5c1642442217cd6bb30ee8c345678992aeba5356af8a2d59aee03c4996098e99794fdfeeecffecb3b851acdb207b20b1', true, '2027-01-02 08:21:08.23339+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 48, '\xc5e61e8036172702035b8b85d4f8bbb5084414386f1de1d130fce19fd3ba775a', '\x8ea6c7863921947476c0694effff261f2327f625e632fdc854546381a43409f1255e4b6834b2edc83e0ba347107cbcd47429baf49aa81b4332c1a009d83306b8ce25e63a4d5d2fa1f8f2e1eb6158581dce7d8ad3e18455854ece4de68ff13123645e9e0481ec9ef78afddcf2b1a137ae8a6c44d755b5dd2d30e93d8778392eff7bd4f3789bdf6c8e8df73807ceb83c596c596a2eca1e32eb87cff23e6340b3e7c5ce6a8e48b44cbd54102f51ecf1009ec7575c9c9e1311596d7ae0a1aeafbe114d29a5877ed136417b73787894dca6a36865ba3d2f07b20ee08847eb68455a63777bca365a3e78ed655500316ac6b28a564122cbbdd8271b6c2179189aeabef5a10864dbafa1991128e07089333b6afb420dc66f4c1c67c19bac534f', false, '2027-01-02 08:21:08.560457+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 49, '\xa6ea21efef1b9bd605fe3a527083c783ca6f8f30ff3c2135361840f17c269344', '\x17085ac60d984554ca0aa4c85f652ea34dccfff214879963b334207573d6a7be44557d8c6b6b9b1f515778ec0844de430eefb721125b307da700092230da001489419dcc77b8f3cba1c95a4eb01b8de7063f57bc58ba0f4885df56c9fc4e91d6517d414c7e2a3637514247ddd342e5beebb1c21706874da9add8fe90bfef8ebcb68d40f96ac89e21ccd134e220b18d76db96320809e153984269688538c62d9d07fbaf07f801ec872c1e01cf3263e5d6e1fe36712ee2b153b95cafa27360425ca43125f35ce72a88975fe15c21e0a8f41d4e2e47ed3d02d21aa1ea5d61ab2243605bd19511600c317b58b9f9a59cec39c63a67429235d027ce6ecf8280a9588ed2a9273469607916f8da1249da3770a7abff71c94c2b2eb16d0654aa', false, '2027-01-02 08:21:09.847101+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 50, '\xda379b25a89cb7779e38fa4247c6bd73a16bcb9a192ef770ca8c213fe703e705', '\x2d7b5927f844046975190e24a1b6bed819222e6ebaa47712b451604073187e984793b7ed4e44fd5a3e096ba4fa1efb7df578b5031f42cb42a68429dfed52818900e304656ca33f3c1681de84dc4b88c621fcdcd39c945a556f4961b1105863c986c08be2771b665cb02eadc6330afd6da63964e71e1e43abc2ab359da3f36c7935a9208428894082c213920044df557768d42618567d2e166a565e46a92ab17ee8e72fdbab9f4b27168789a23ee93ac47d1df37d0b3d5cbff65fa2bc73ef36bc4d473801f8b5af5b7befc91015c30f15632cdc0f52593d532834f6e49ebbca1e2bd287e8f240202081fce1403aca3b7ba4749a02165fa1587722d9917bc14ecb31b13e3ff148883bb6f8d4581c6d34529fc466e46b2513486b15e65f', false, '2027-01-02 08:21:09.847101+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 29, '\x3bfc60aa77dbd174cbdd96b52349f5c79c0a130abc558f717bd2914d51e1b3f9', '\xc06186b0b11b917f6a44ff8b7c9f89375eeb0bf2c5488410672fbaa89fda8525bd5c88832df2da3b24d659144387feb1a21ce802675d1d7e0babe1c0a02e65d564ca6bbcb9a9bd3ee11c975416fb3b8f5fa3d02671cb42e8fa3fa7a3e13e62956ad61a083861dda5b9141b4f674ab10df262c440dd49013f015fe3306a654407bd7e6c1168554ec621fcd85984d82d5a7e2d2f1ad3a8d80675af27c029d413a00de65870b46bdae6e6bc7605bd3ed100ccd996c48705ac0e6e9981a4ce89de0fe2e752f1c42cfea1699a32d44a817b18432b3afb1a1874d4177daaf02c21fef6c56306c48cdd7e2d28ec7b05e79cede4f9c80b02732fb8eaa837b6c8f7eb3fdb838d046a4efad78181b8fcbde7662643448ce22c9b3b550399d3a41e', false, '2027-01-02 08:21:04.60655+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 31, '\x76dcd053127cf9697d4cbdc58099597f7c87789c55bdaf6a3ba247c2b95302c7', '\x68d1947270880ed71e38d05f3724ea009036dd741b3248e0f1100b9cc4ccabb21db63aeea4e67b7080cacaca830a1ad54bafea9aa0e8fb64904d8325298f6e0ad87bae7237326acf55d393ed1c71528ed386b884d43b1322198d649a45590d199f82f175878d06c7c39b006ede6728106f42cb4b944224e8398b0fac5d123da9cfcdaca2aa04c9b3fe42b7c30cdd424c3df1f4457313f08994f8199f1214b399ce4c85d99004127b383b3d3fc602769a94b1441ad3b4551cef5bec62e4b74c0d146d8a504361ddb36297eef62fa2fc71f67a5db627860d95be6fbe8c943d86ae30bb62fd46a3fb8abd74b0e89d0a5d60b9531908c8611a206542c446b10b4ba11fe655b6cddccc865a807b4df974a567c08d5a880527161ca2e547d8', false, '2027-01-02 08:21:05.478623+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 32, '\x75406b19c84ed774411231a12b61c726df5bb0036b5c900e2547e65a801dd6d2', '\x25bb661b2cd98f0b9eb65cbe622295928fc92dcaef1a369c072a0d7a0ef8b00ca11c90f2d5cfe840a4a1d84f14e4e52e3879e41b6948869332fefdd88c5645f486cdb908cdd6396e6136fde09568f7c2b0bf7fb87b67f3c1504f11ed2e3cfddfd1e204bd264be78d422640151aa49d90311816fb501f019dc83dd4a4767d9ee793985eebf80bae0fbc297d76d24c1eedf6081fe4b15c09d8140f8a45d6e49c9ea38c601b7e959eee851f174df263123146de84c0e5221e101b2d41da1bbb2cb23eef37bea59fef9acb2db06c46999b5abb0ba64ac3d438a1a5fb140c645bd50316222525c7f5a601b8db03f3d41d75a2aa957b77ea94cf542b2453233cf5e070561d0a8b86cc8f170f976ebbecfb5783e37c50c445742225a50db9d0', false, '2027-01-02 08:21:05.478623+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 33, '\x844cd1cdc027ca6e0e7df6e1c72f9eda581dc6b908c5654d28667897c0be6962', '\x3baa4e2558858063dcade0ed91d8fc9defd1aec01634c8d3f3af4f26c4cbc95482b00a3bb7144f3d503a35844d5a0a6b05260734e2bd02cfa4cdda31800935895c29517007cbcaa83b8dec4984578c9ca3831a731311531e9af04ba5d44be094455a0b3ebffb4fcd903eff1b4b313e118873ad9668363da193d1f558ada233020579866e04e597e509cdfcc95ac37ed81bb3efa44e2facc7f853b0da3356b3f9d4cdbc2ab9736cbe7a13facc3c4134abed94136334c33575be8fdae5339a98a474ad2a00c3109f92450a91144fc44e889760f34c13896748fcd955fa2a2514fa395ad9bd6ba6996eee6c70506c2637e487cd4a89139b4c8d909e7dd85a8414a8fe8bd08dc760e6738c21f3f3927b692f5e83302a5dc4d4515ba8e603', false, '2027-01-02 08:21:05.478623+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 42, '\x9bdc5e0af3bc9cea64435955dcc3827ca027b0b27ddadb253fac469f31bc5dc5', '\x285dab2ea5aaa0a4afbd9463e8a7284a991535f539844b58a506abf06294853a57d454b32c981cdb51f071b78abf98d4c76e385d76b10601d866d6fbd011a343ee9d453ca8861f2969b8494b22a04d7c00cd097762e563cdd6eb08fc85ac63b2e3ce7d5f9cfcda8ae70993cafab6fc9fa7ee49423983b9f12f4639116bde979868c0c488b8a920c4df24b5bdca3c99ad0054fb0db8167705a759d5d469660c5127fc2bbbd24b3faa26a7bc5ead045caf9284956e3b9cc06ce07a0b0209f57ec37e5352c62a5c0a293a06a504bbf75b7e39fb74bb538fa0b413405e199cc4520a311816dc05701be6b03a96d8230ad350dc7acf332fbab4907f54c8ee868214610396c0606fda487868ba3af22f06c73da5a959b16d71dea63626a015', false, '2027-01-02 08:21:07.670601+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 43, '\x1e55a1f97e9af3eebf0270190027f24661d5acb39ccab53a9adef26064a0b90e', '\xcac932222387d79a2a63a49d62594a7f0e90bdc1e1b711a7e7c45c04f5d15621e34b0d5e98195cfd385e1122816dc35c361c4dcd6c2dd2ce0f5fa25d20b4cfcea2518a7502ca27eed8868b7b59a51587976b3847d385ae7abd536bf062de443e813d9bd26d1db0df27d42b5b4cb21438f7961883fecb0b3fdd397b9e9698666109d52a2fb242d3d0dcadf9c56ff81b7930eaf5db7670c3e1d9e80bad0d8d902bea13e7f6ff71a42fbaa78986cb8d0458baed724405fb9d9780d419a7ff80155ed2eb8af7a659ad67e00bd8ac94464d4b8da5c96e50a9f6c6f92ba342d5873ef73ffc6cd3cc91bf98b6882a3c2c38def0c9f2447d5a61c9dedc8bff0c6689c8a8fa16da84bd292c5f0820d7005406416c82e5d018cd8f4a98c21aae75', false, '2027-01-02 08:21:07.695609+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 44, '\x34dcc751e18d90b9043343d5419835a7049116340099bd5f8b58655c934bbc38', '\x34a1f2a6a3d6996bd8d69d56a41a0cc44c5deb7b0ee97ad2351aeb240448c6ff6f334d3f25fa44849b907781564b124f39f968641223fce635cd2c77d14c14e569342c7e2faf28e33f68f3d5616cc21bc0130a98b3d0dd077b228e0248f6cb7f1fcabe682e5bfb7988acb3010e8856d7e4e2e1c47d4afb172cbd02acc9172d19edc8228ffc92bff0bbad98713a88cf37bc8b1dc5edc9209c64edfb0b26f9df020cb9fb2418559ee1ba796d0dbcabd360e9c0d1378c264fc05a54bd2055361f72c48850799e9f1a4003a7968a6cb8a98127f9fe656b816cfb26a2d84cc130c599dacafd6561ec807c947b94b1d329f470383096d7d1c8e49d3354055251f59b5d4236a6a16baa12e75932cfb4634035f27676be313e28ab41647f4800', false, '2027-01-02 08:21:07.695609+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', 43, '\x1d3969cab8db0931c57e2b48d8117941ceb692682d3d908fedae4d0138f80070', '\xd2b6ef6cc275c3dff46aee19dab5d4afa9256204be3ec291c461096235151a2e938878199ee592a4dfb872900c5b4db3f9fae29751450daeaf316f6dcb9a39aaf3f79d74063c632c68b3b9c9bf5ce370a862f30dd5c3b358f50593575f47826010b9454dee7ffd7c3ff344f20090e427fa1442fae7966f85ce7fa0dd359a9cece9c8298d38222275b8eb73e0ee5568a76907c48d8c4c83a8488c920b6f610b56a383b7f24f83a9bf5a341419d8839f0e61799bfa5e57b91281701259ec7b055c10a1810c254e08c984d1fd7943c93d4be1172704e9c61b1a54adfe50cb501fe8452cb356a764828b536235cca95e2247de64da76294a55c651716620aea7e910bf8ea2a1fbfad9be022a3582f143b6b33d619a58fdeb839babb92517', false, '2027-01-02 08:21:08.297191+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 51, '\xcff08296494fe1649c7422d3d456f7cd07af4caad011ebd63bc701a5634717c5', '\xe1e61bd452c116c2ce5a69e59184c60a1f9d8f5f1ce254f0cb78e189b6fa43eeae8d655d7c718207f1bcc807dedd7a812963bc0a2729e71cde950447b5a417feffd40451f3ff887b9e97614a9ec4a66ae07f8bdc542f6a603d978b0735dc1e466ed44f8dd9f45796b67ee245423d4bb78527566a4a63cfe8a9a26e27c0a611f231474c94dcf65ca50f487eb84705b8c027af5e49edccd2a0e7242140b97d9192aa49c87dfaf212a85c4c1a2a74f1bfadf34ad245f15321b6c51bfc27d7708e27f38cbc60f88e687d65ee276c952f3599785041e20ac3fd6745aea35aa39830873412c701e81efa8551ee0a7a939c9f0833f4fb226a61425fb800b544d96409bcc0c7f259df2dd60bdb3aaa06eb8e1f341a835626a019263477033324', false, '2027-01-02 08:21:09.855721+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 52, '\xaf343a711488831f5995ff67f28ed49bec33bedd3d773822925c4b52ce18f4e1', '\xb13b01526f88df0a9c0282024ed5bc5ec9bc4b8f800b48eedc5553e0ad5c9e06531da1969cd255f2720ce8bf325a4664158f0eeedadf572af23cae3d8f640df434d87fb89a2a3169665817cc06267cd135f535ba82912829f9cf0e1f1d36371a3e03df54a585b23ae8e8184da08f7b02131a60d07445cd61d6b59f803e5117f34cc8bd79ee2a9c1b6fc3395fbff53b58e08987b5977b8a77df294430b37d190ff0ae13deb4e0ffb4534efa5d0995988282c83f90ce23e239df42cc76e1436ba787801e7e7c7708bf67ab9b12c2b871c250ec31606be3f201268fcb1a493f569d80b3c9499fa5861695c79e69d19d29ad807eacb92a73a0b46e45fcce72d4ce20ae944eeb751168d9ff0d31d0373a2e18ae4fa33f52ef906d433f629d', false, '2027-01-02 08:21:09.855721+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 59, '\x0aa1d0ee69c47693e8f858f4d4949657b1ef924b3963cc424ae6da33b7f607d9', '\x7dbf2272f2d8a3623ea8c024daa9ef5caa538c011b2807b81452e7549f3580c4d6dc9b9a51733ce48bd9b4209225bef43e41f5422138a5e3446a46e22dba0f973fe0c607debda89e9d991488a9a417c48af8b19516c088c0a310dd9eb266859faceca7f346d19ea78eae50b7ef2fa3ae6107da935099927064a90de777919451f5308c23c992e1f2e4f712774da55782266704be8692d61ace065374a9d38c39233f6ee1b990e401d50cb1a0cb65f9562fbbfb1b8dd354d1b1ab7adb8a04987cb7ca6ace56deb0df9fef4f544ef2e5c74bc3773ef7556964127ca36ff094207fe8464513b854ea59fb1493524fd83972d8cb3826736c37386c1ec2ed7130030242006a0bd3fff4666228465d3bd98ce7d8285f977003f23758d1ee3a', false, '2027-01-02 08:21:11.306472+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 60, '\x8a7bc0f420976d7f7c8007e2deb6cbfe64430ad8568604db79c56f6b8457a602', '\xeb4832da3e8a4c1bca67b6ff95d11d2caf732786ae4784ae051c91ae0e2f1a5b52ee4d765e87fab6d8858cd535ab5fbba27afb1207629b0067bebafcfa4d15b3c4b98b6f0ca82b4e13e451da0239ad63016b49fb06ab9048b7b34a3b3703698769a249523eb77cf620292a6a38f5aed8bc3a3a8398cf84ae8094ed29c36c0a8483070d3179507149748de93b1787ea2bcb41ca103b42df3ab59073cdb5409a17f2d1541a887f13653d6ebad8b8c0221d653bceb4dd3682840590fc5b86e670e6563399fa36cf02423c93301c4c61bff2d5a9748c24fe52bd9565b917fa9061908a4bda7fd9ad90b85d974f59cbb89274d2fd49cc79a26c83a2a0568f6ccf18d09cda83b788231a33ef2e17e1458c3bff73d1f11794e7d636267ad0f2', false, '2027-01-02 08:21:11.306472+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 63, '\xf3b9abe34038167bb0dddf3574283e63f99ddcabe65ad46c1e850401df592ae9', '\xa6c67f411b27ae97da879f2391c79f96ee5fb8db0fc1c8d9ae036e0c2825448ce4dbc8cf9429c74e8ff7870c0b2c40d430ecf899d4f248b008e5dac1b35eab1a087f3b85d4c0420d4bd71905caf579cc6e4c2c17372c2ac65be4603aa8ab4d6ccb10e2339a15c2bb19e8fd39b5076c15b9ccfd54af1f4a3bfb8bf1ad3e170b70aff29ca3a46b135f79e9cac683dcc8d74cfe443647c0775426f1431382d89a06045dd440cbc95b2cb644bea0b23133a296d143ba05904ef03b4ed22a352358cf6b7128c203aa03eada89852e1b17e218bc372cc3b8b042ddb20d6798e002cc27d9cd9f6ce50670ec7dd67c51b7a445434ac1f8baf789889c221d4d3e60c49fc42912b512e914b3236e18860083dcf2331c5b4f6ef4e92ddfb71eaf58', false, '2027-01-02 08:21:11.324711+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 61, '\xae40f652290eaab2c62878a73f6ad8fba608ad9c26ef114dfce24729c78e7909', '\x7917c68563b6260f8aa79be1750fbd2984d7f8c8cba0c4be939e47a9102cdb1507eb2447bbe21328a66a1c569cb0510fecb4e3f2d41b9aad41811df558a688d7252e55d75263243edb86045fd6e05cfa9b5c2dc21da5d739bdbe748dd6f2fe0fef6ad9b5dbd653d0431aad34092f4d3c4774d16e9f7d63ed1cbdeb8adabceffd98bee0aaadb9fb54ea69ab2c1bb86bb503b8d84b72b27d6e18f8877bc333cee01b2b356d95865c96e38795a0c82db3e026ff61282d3e395ad524022650bae1dc08db4d9c47d44288becf490dcfe5bf75de28be52f9ada68cf4c24b2ede247db19a9ba01b86284e8a635f3f0f0acc92533a1f252081edaa08c612a03fa677d012d065607fa3a3b45e2c067af552d81027becb15fb6ef60dfcb9b0daab', false, '2027-01-02 08:21:11.33928+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bids VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 62, '\xfad1e4bf3f052ca04f19694cbeffa984c74c6ff48aac4370b35e8e3b3f65ef3e', '\x87b85d35a0c526651b8505f6f02501163b39ad60a01d4e7596ec7c8af3bd10d422ebacde2402e5bfe5abc00f4eb482f48c298deb44b1840e87e50ba01704401ddbdbbe469d9e3ceca23c367f98737a96bd372adda79b0ef6e927895583a54eca6cd37ce8eec6aee7e6f6cb2aea8cc610e9f1d37dfa14f02700af94bbb2bd55bfe0afd2c38ef7d79f3581764610b82c20f463c825394dbf04e96ca97b4fb05e5c931f2b22ff362086a07e6f8ded748a9f14df3a689db8deb70d0eb84c47aa575b40ff4a38ac226ab3c7da3ab141cd0e0ad5c62264363c75e5168a90e992f20fe91048d367f3d5e1bc2f532003e80e70f0bc7def46dfd60d8e76036d952f0f0f7ac5957a2d39722498f316fa7b7f190d9d86c1e5126102d7cd8be2c894', false, '2027-01-02 08:21:11.33928+00', NULL, NULL, NULL, 0, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (1, '2fb8f3a7-4610-439b-969a-8e56e3903ec9', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'CHF', '\xd9908efb1865d830ceeb6813c45465c3955ee08d252323bf55ceeb290b92809cfdda6efe5be16fafbf2503b2e60b32a914fbc97209644f1a9136384b8a595fe6aed9a4fd628a7a84e46adb6a3a2ff792381f877d0bccce586c0ac55bf5be48bad1eb7f70274f5c1753b560c15e96a0af56fcf4f652471ef4e67c3999750e05cc45d6738ca546ab02f996eda6e8da3a148fcbd0f3997ab39df33882232ba280bcf3b3ceffe1ea07c1a89125c068eb4f96ad592345d324250252daa5c4cb157f95252fbe1c1852fcc2f95281127117ea9a6984082b139373a29b7b67cadf080e74acccf00a35c463d24ea5cd32414a43a1119edf4c82a56c1ddb728e46189ddd1d3ddd4a3d6a51a27aa483f40b7cb18449b888531a8986729883cc0173', false, '2027-01-02 08:20:58.94165+00', '2227-01-02 08:20:58.94165+00', '2127-01-02 08:20:58.94165+00');
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (2, '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'XXX', '\x1c356bd6a5c0741d5307b8e11150f2b6c1ec92ae6bb93eb8c05e4a885391cfb7ecd0e854863c5ecb4dcd4c8fc4e3bd310d7669209bb07949a8d31cf1f539e18bc0538bf7c461e0110dad71c04275dd9e70b2517e01bfbe906cac77007d3d0bc786de649de78f7532b75143ee8dc57aca440de8d0b85420d391550def5e98b8fb1af25d8010abf70751f5f3121b2adc9b060608f7e11f8ec6978562c438d74a024ef97e3aa50ab5f99776b6efe693dbc13ed61ff6e51d040896142c958c8b2c39b1dab41a314393156953596ea08b8034e0d0b76e593c7961a0875bf7b7585da57de0b766b5bc65a3c583be7905f7b38c8af80ecf1eeb25bcc5cd821bbd61490d045373ae2cbffc70923a2ab0cbd960ac663421cb8952a51751174d9b', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (3, '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'XXX', '\x978baf5a235aa3fc2159feaf5260d35a8fe4ac699a1ecf4f6dfc2d93e5cd4031e7736d7af5454861cd3420665d153e706e34083dac9a99dac6c4a622d479ed4f4ce22da60c53d4ec9608ab0cb29fddfd78879b681fb3c0b9196922571c56e87dca54738d24e3cde8627f84761b7a5c9be30b23a6aee6e205fd4acee3cc66ff233e42fe0895511b3da2492c3cfd8ada18d647b484e007f75f2abae9733b69db92b2825d44a12b629002f1b019e467f86426dd30f990b2806c2e9e086a8c0f92793b17c62d9e4e2bbdde559a6fe12c6fea212079895aa482767be741a97b68c93fc4d025097a8bcc3f7c5d5a521f97d81592b7f9afe252ae9d16ea43b035b5e652c3bcd9f1a5728d2a1847537d86a09253e374ca504b9387dbb497c113', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (4, '056afbea-890d-42cf-a867-a6835ae498ab', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'XXX', '\x7536a248dac10d6da39a30ad067fcc4cfdc6d4f61b60ea61493b4098e3765eced12e7f3ad3678246e9e949a7573a469e416ca70bf779bef245f6e8aa303c50a4393e2c83585f5ddb1de405087540988a8b3c6091cd07048f0222a634dcf4fcdc4d477b63e45fe8273b7275b61eb728673c4fed676c6e23065c40755aed3509427e969e309f15dadf148b09914de2424e8cbee995c281048bac9db3fee1583014d01e214f197dbc30549ce71750f177c02bddaaaff3fb8b1b5a302b18e2eaeb51a6f52c2f325df59f0bf9a598e48ac9e579fa9d7e459a68d0b04d169e7f8fa3ba42aaadd6df0b66d0d12438dbb13acf4660e799ec8bd9d06ba64544a96423eac68c22a27c87c8c540db59929898d3133a3c5559eafe66c185c5f43d57', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (6, 'ba69f56c-e17c-4272-910e-cdbf90918b53', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'EUR', '\x47efefce7b937ec622630c4a339b99278963ca09fb19c59c31284e04fdaba654d0868528c6aabe66217690f3b6ff9ee0afc13fd767fb81b6c3659e91fb08eb114b8ead635a2f4d9c880e7eb6cc294d27b0ce6a991c47f273a80f2c4e7259b604e5b844801a8a197b7012a094791aa8c1d5d71f66bdbf98cf3b324e69f4613140c145eecaf773924ff6750d3035d6b469754889fb32768c6f489c589f9fb6787269e59302515b05ef7be1d6f002739e3308bcea8f80a2a0cc2d04b1060ad429d8a284c1188f41b6ad9e4abe27772d73c1559bcc4c01e1645627bcc53d4c7887b93e822c65243a60a2057a129dd6c46a6e1aaf5c4a8f050969178a2f7a6f1be86378d042e54e872fc72b0262f9fceb9c4c68edff274e19bdd62576ebe8', true, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (7, 'eac13a83-04b5-46cc-a376-8f97838ed2bf', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'XXX', '\x48201357db19cd87e7bba8510373e9ca35be59d019cebada601e09271d9937c45e5b71ce3c9a652c47e66230328182e0c4bdae72371ba248cf3a58c246a22984d8f74a0f3e2ddbc433d9cf6b16bb92ce5c6c50db8088d5311a12b3266df8350d57e3a331e7ca8652808d04c4ea4b0b75586e2fc2d8ae9fd16c921eb9de95fe24d4824195b9f93fb3b5c00e58e9f99065a0b2e4b53d7b5f0840a5793dba42ff0d41fcdcd834eebde2ed1436d65bfd83050a46436ab7027f3e6ee750ec6a2efdeb6e29338a8a102fdfa78ad90e8e478519130b9f380db3fa9e7fab18c3589f13ed6dfc87c051ddf1246a2653a9bc0ddbaba0c9dece0864c47037b2699cbaf90f1b4c149a059c1b0e16cfc3146e4dab177099b37de40630944fecd89f84', true, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (8, '8900fbbc-2435-42b5-b372-0fac260a82cb', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'EUR', '\xf3935b630a35d59134eb51895a70eed62f38589a3a5a1b89112f996c3f3d74141a787d8295a6407ed6afd983e6a7dcda88205ab98b506832badf9fffdda0d565dc4b52aa341176dced1c91859b1711c04ef797ec96c4693574d09325082de3b856f20d524dbe32b100401faad1f4c89b07a3b94aaf535942f389d260be3328fa7306e01ea8f495a9ab0e43c37556b7cdd6a53e3174811469b2a4f9ac04fab3349903039cb4e8e7c81958f3bdf3b7a057680e403c26708be2737d760dbfa7c58ca03e64a5dadd5537be685a8a048f42612f1bf95f1ee4e4e64b088968c66a3112e87fa22c5d64690b7e72c7d93afcb3e42006e97ae77bd193eb473394bb65cf9cfe872e4f68fb29fdce7f475a8155bc4dc25c3b3f8eb15f4811fc668f', true, '2027-01-02 08:21:07.869524+00', '2227-01-02 08:21:07.869524+00', '2127-01-02 08:21:07.869524+00');
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (5, 'ba69f56c-e17c-4272-910e-cdbf90918b53', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'EUR', '\xffdef365f60d71dea8cfe6e72855dc5bbbfa3a499b422484c0ba59bf30721cdd7b8932d82dba80a1338e8fe7c08636ccaa0e6b542bdff997cbaa9441273cd6c2139eab97955990150a60b9d441f3db127e3c8630650e96ad100e081055250c0d14ea7de874468e27a5e7c6daf17c893e41fe7dbb5faf3cbae3303165b8c0f2cfccfd7b50cb668840d63ce050ea70bceee768556d120698802133ed4f71fde70997e437c76d7590fd721ed741486103d7afc2e779c525227a12a2014a83f3129a526cdf16185ea5bf65c06ca55512036f37193f44770ef57de549524717104b3e32a93f8c62caceecfde2d41327b2b7c1314e5d1234fa29b5f98d6a17c9be9e91eb48081a399e9d5e0e0b15325bc25eaab0bc9a82adaeeba5f8c63960', true, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (9, '8900fbbc-2435-42b5-b372-0fac260a82cb', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'EUR', '\xec3d0a59ddf05c7b0f04b42e5053e651859463375deb71702ea36b5e88a2c37556cdd6c0b94c706bb008a4bf2d6ed1b81ff794868618ea4b8270b922112b0d3d8099ab4bc1d2cd54ed91116702c7c0464e07e8f892959942168ed89236fc1039963ee3456b3089d748ae0878a1b935efeed384cf7ef5617f135965d0f8762af39a1e69262915404b2ae55642fe64ee280d8ae02271cd3c08ed5ee6170cd899dbabe856fddf3f485431057ff8c4c7414d3a708079c2a7b33977671e18fd99e6d5bc1071f6cad342636e4302f3c9bfae4e227109a1b47f5cd7a75883bfa9f53cff2ddad8c7447ac071d2dcaf37b7f92c8708200238ea1de113a18df3b96ea6753335fd2cb7e162ff4c7cfd349bc0f740524eb828325edeb4692fa14399', false, '2027-01-02 08:21:08.087432+00', '2227-01-02 08:21:07.869524+00', '2127-01-02 08:21:07.978478+00');
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (10, '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'EUR', '\x780b26e99c375aef2b8ce152431785e8c89a65955bfdd0705772d9a7c50adbdd92537c4b97068d93243c686359c8ffa526d3ebac1559b601f87b279031ed0a6ab0821fae56fd386503ea00dee69d35078746f126fbc7204381240c690ba4d5266e475aabab110f01115f7cf97ff9865212fccd346035dc05c4a54749b6da026c90413a5be2ef704d50afca4a73030ba93378d2d4a8ffc2f2902b353453b05dcc48dc8033b995afb337d66543b391427dcf4d6b944bb273b337899258606da5dc11fadd131e9b6c2ef7632c08ef81c4f3a9123c051143feffd7889ca1979fa31b126a43ee468190b2779708c394bc3974c08aa4938d1c331a94e2c7b14ab7318c073b26b75636e9c0ba46ae39a4f36e1c3c7888959d9fcc5f16750573', false, '2027-01-02 08:21:08.685072+00', '2027-01-02 08:21:08.785072+00', NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (11, '654b5e89-7c40-48b4-83aa-b67075adfd18', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'XXX', '\xf78c61723afc62dbec93bb3100d79ac920e6bc331f4b16cc931bbba2ecbae128dc85dfa6064f3377d1cefdfb9c02cd8868245b2ab7373ec7aeac1a92169189fb0d6b0e01361313990323f8dd5c093d02fcbaa1dae91aa1bf51b42854282ddfd4e25b5e696f4e8d4766127b3a508d4592d3b3ba76e5cfa8bed1d4c94788141bc26b1134a81ed06a0bfa89c85d40c9973a304a988d979a0d9bd6993f797bf3766097c7ed2c48c4c90af475dbfc18fd47b6a9670d7cbf1ec81a52a422a00b7b6d31875097e3e2bc5536d845e9893076f249454b682c819f53fed543324aa02713f74f433aff319788f1bf1e2b2a2baf0d7fb487bc93fb58e9f33bb0525b3b230553b18352d755b049034919687c10bf23133561eb97d09fe0fc91cbc5df', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (12, '654b5e89-7c40-48b4-83aa-b67075adfd18', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'XXX', '\x37f846d1d03d0d679ba95ed2657f27692de4b37458c061ee8ab3c3e2b14950045bae3bc57ffe885313a248f0a45a203d764843bf7b95900d089f583113406eddc0f7b5604871876a262364b769598ad40439083a9d1e084e3908ba7735f94d596cf87bb02810ce22b87b502cf9791d4792818f56c5d8b747f209c72f89de7f31ff674cfa39978325fb2a15153ef4707f675c6c9ddd47db9188f6b687d9706c44c1a5b0db0a88ec54e8e695cef70081deefc2cac7b325a526d4d966cb9ffc5b4e35abbcda9997e61d14fdd4ea06b4a0d3e00543a0a5ae4339454e2e3694e804ff6114db78cb1211d883b733ecede1b98a1d2619dab987dce1be2cd152df03d6d31fcb9ccb0a40f4d9550866ce44add68d3d77b332040864ea61525371', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (13, '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'GBP', '\x65e0e93247fe3d70108ee3f07f2d0c8971022dff69020a23aedce2129e386498af20ef2f0d086c39c4beeaa031c50dde7965eda8612ec552683cf56a15ec87e7451d4c8459812c97da5eb1f285ebdb2dc26624ceba28dfacd71cac96c55011a1721a9e99fdc99503179e9610b929d57f54f7f13817105822946f9d625f2795c99b06fd01589b3d1ca1f6d75265238362c3ef4d3b878a5c8ec7cd6954671e8ca6c3f8edb5bb4b380ebd3d4a3c21f471bfa86b41652a1c543d5c9baab4844482178c4e21b28396df343581645e779207c1cf0201d8b9a33ae5a31f8c03a0ead261ae13ec75850e3d852f733e621a13b66458722fa89fa22a20434c55e209c5698f36c4e09c637b1e3d6ff8ad98d17e6b22ce0e1e9b275ceefb75c2d2da', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (14, '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'GBP', '\x7b7f82acc8f6333cef9482655ac1d0afd1417e411bce8c94b974578e9be917c89de5567698e9b0c6660b8cf78f3fe8cda0db607baee9b4e29730afb2e1c242e74e8004aa3215d8f55da24bcc9a270de1465c3896c73ab7c49ca6d974dcaf5032ffc76641f9da234956e5fcb9f79d0581321732325cde8d513a6df0be37be9a96c17bf1c5321ee360d9ebcf2504869baa3bb5023634fe6b22a32b7f6518eb6870a8bed995081d3ce75ff9c9ee7c32682a548b28b1d12066837e14c34627baf28cc46b68edef7864d94c127e0abb50a130ebbef0e782482cdcab583e1d16364e0e01ed666e7a7153b3de281db0752ccbd9a3354cc07a597eeb4f0748cf761435a6c09072e827b8253849a093817eae27b277e415282409e3b873258b23', false, NULL, NULL, NULL);
INSERT INTO public.bills OVERRIDING SYSTEM VALUE VALUES (15, '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', '5a7af25b-b369-4bc1-9e38-c80781d5642d', 'GBP', '\xfffd86718a4373b5e964b6aed60c3e785dc03c6bc0f2ddbf3477853e2d3267a173f4134cb80fe95bd0f11b287664654b2a9111191116e044e29346060cd3c3d1e339b4e1568158009dd06b3eb3bc155d89cb30bbd488fc3d1f882f05034c0ad29882944673eb0707c074172e818e2aa09311e264cdd7cc2a824b7a89fde9fc79151322184940ba8fcb27803a65d96639b0319f716f5e8b7b170b4585b2c8eade771f9b45d2818763248ed0d072f941a20ceb001a631a605526457bd05bee378420d9bdc60b2cd1a31b773fd00f9b1d9d9a76979370e513d55ceef36b36cdac9979ed4da7a62c4429626cdbe41cf90b497b6909b69a7c7489290dba2d194c0402e341d97260bf704ffa3ba6d0a107959bf683ff2d98ba483b3601a6b2', false, NULL, NULL, NULL);
INSERT INTO public.chances VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 7, '\x1d33d2daabbe7272e235bf0ebd6f809d4a402160d8eb5f9c49ad8c3b2541c94fbf128a9a2ca0b29e8ed2df959f7209aa0fa1681b28566240773f001a234b082d64d0661a5d477054ec98e4fe9d59d8508a2f2d251c952fc7c7eec3a58a8dc7a7bfec4857b6c313a5a74a977e571db47f485d0a679e97aa1660d6c9dca08a602ea1285ecdee181d32cd9e9961ff1b6458bb959751442dd5b2b5691b0a71c9dd92008ccf56057804e06defbbe65e10bd4c3a6e0ed5ed696c2054a356da980bd807f3da3cc609e99e4d8e835df3cb1fed32e6b5a136b04c92c37ce0f469971e0ef9cc504602770c344f4e20b92207480f1b2fbe8ff8be3f2e763af57eaa4f3948e75dff816abf75fc42dfa27ff54874ff2a3bd1ce673c14324632b70e58');
INSERT INTO public.chances VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 4, '\x2878101eeb65f5f268142bd4eee724adeec75006296404668f9a8cb49a25be89d22324328dfdd54c5098606aa8fad882708d97021831414975f0e3b98baae59bd0a98bf7379de1ce10a04cab167dbafc4d03e1108d61ff2cd953541124b6c37e83046ec5ee9e2f85b6cb64a6fa1867adbff3bfa3c391208206459b9c5c15a2660becad925e5963fd2b9b082fd73ee72144da2b9f9c0157a09ed5993911f84a94565816cc97b62527a67abb3f0827fb2915909ed3b4ccbc1f2899678d01db664671b5beba71ba7a07ef0b32cc26cc78d27eba9f7f11d28a7610e1bf5e70551f3bc6e311ab25dea433f59ee5ef7c0e3c22f559be952fa39ed0aa8f4e8192e7c1ea68ad321752d2946a559a6184eba1afc3308ea24b216731e26035e972');
INSERT INTO public.chances VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 9, '\xda8fc300fd0a81955ba80adae90ea576ca5a66672f827c2709514fbc3ec8879c341e00578de4361f176c3e0a792fec4cb3b51280fc995815b866966f303a717d81c50dfb330615b385efded3a4cb35390604e9cdf2f468e580ce5f3249d11cdc811f320ec9df9c56077027409a7eef2537cee1b341b953f2dba9f3a93f109a50af7589ce4b639ab668e7144c13913237594f94aa6384e52a36367cc679c162190d8f4db58186ba1e98b1036e884710ca7f9a7dd05db70738c7b4dd684d9bacb2cf9232edf561ccad4eee2c9a120c920de6c10c7200cf3a1104b8593a8350d2310942334921aa7d70dae9cc0094db2fb310c6fb0b21f55668eb9763df59ecaf294a5d36ba93436e9229341e45f01db5de71c7d862873aff30b94c674b');
INSERT INTO public.chances VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 10, '\xc3f444cb26af7ba8c1264561aeff93c04c2918879d5be31949b4c6486ceba650664e4746ad24ba23e7a751cf26cfb6beaddb28120b2a78293f60c7269a2f10d7d42d2186f970a21fe4e0f508d9a1e321708416ad2dcae7d1f222e49fa9402d2fc1b94987c1a1599deeaa119323a711b56be4a50c12387b00a6567cc7f5f3b11cb5ea6c8e74c5927e0ae27c849cb6ad715304372fabf4fc48a710a1ac6457b0f99ac4a2aa929bef20689726dde93721cc131edf2a0a4e8c019ef5ec1b90d29f53e6548c68d8cf30ff981ed938c827365f0e53fcd2ce5a185cd4100da8cc0026daa4ae3241c293c768f7e6bcf10d04a843d77bf9bbf69d8e08e3f0c5c4c23a02037c2fb4a77675436b966383006872365e3a8690decdcfded61c708fa8');
INSERT INTO public.chances VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 12, '\x1c6dc379e1f9c1c9b3b93f51883f8fe9abf9505ca10dca3cb51c2b374bbdcc38be46007577b77a6f4176155eaf2339bdc7766964431ba76c12b27dbfa21ee53b692fdf625bcaf5d4c2bd13a00e64417c98c03ed5c7b95781e1591cc35c2a82ea67fda66e36e97798ed1656eda0d1e05228160d04929d24b56bf88c40d954dffcbeb0298c56a66eaf6ccde217989dcbbd3ec407fae3ea7a8bc60e9119b9dcc6340b289bd9d8fa337959e943b0a6467a36b84bc2f54bbe9367a3d02c3bce37a8641309a88b20e4d33c7a0644d97a46bf5e440e44d0f79d6ef239eab219f54ce10293da7b87468bbe172f7eed4d3ffb6cf512eb7f6a079e08064ac427fec52a8159e7390af5fce7796104aae5226c382d020d8074867de13db64d43b2f4');
INSERT INTO public.chances VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 11, '\x4ff05b39eb6c5545fa49cc6f2c7fe3c346c1284d55e9077b3ed65c97eb95197ae35a8cd3c186c2a74e5f988de10e6aba42c7d2a84dea31e6a483ed38d22b7eadfe81145e5c1d74a8dfd51137df719d88cdfae3e416baecb1e86872cc095508080007b6806e65220b0260be5c0e5b4a1a2595df46d7ee6c84db2dab836fe60e1f4ff3b3c97e83938799ee2beede98a81e7773502defdda6331fad517539614ce68e57834954e7dbeb45e19a8b9a324241142bf51118a6153df204d46bf42112c88fd41ec4fd61c9e8cfdfbaabe3c6b54ed480a498512ba17ca3a775f76dc99c81dbbeb144c685e7c731b7ac399eb2c32437d0cf0b4c05e64de2cd059bad2cb0b0f2b35db4031f0690269549e5bf89853b053b34e8d1620ca4e1f5a7f1');
INSERT INTO public.chances VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 10, '\x54fb8ae73820c4547b1b6cee7bf99814915c9fc7ecb92fd3b0a5306d491c46e9679ac33012a2c12e2d5e7113347f5d2805961ce8fb2df5ca610d61272f7dc04d0dd5fe0e8f6f49da2b6eea64cd7bce1e92c4fdce6e288b956f958268274a00124505c594ba4a9dc63392d6f35daef36b214a1a1eda8c440b00ff3dbd03828cfdc19067225440e9337454db8454d5cc329b43403a21f18b130348ab819837f524be5feed231add4be161d603c488d58f2e442e2ac3d4f7c0a0b8812fed41e358cd55bb1933d9af578e059cba51d9fd37ded683b2c64972547348ed00d1856fd1d950642153215bb2b01d123a684699b32a99f380ce4bf8a759bb9d14aa3119b5bf504e2d727d311a70695ac1e8930fc096cc9a290793c54d41c1764aa');
INSERT INTO public.chances VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 12, '\x348c6b8f27e40d2e200eddec791ed31ef0a16819b91a7e330a209a790acebc42f00b258df5dae3bb9b697c02400722f8f3f6da6c6a8d86d60ec22b39d5cd0d7e4774a0e26f5d13d17a00db9c30563fafa7bcadfffe734ad418f06e3a640616d5639f4242ed3696eb43d4c079aabce328d95b9ce9d6a226233adaef94496572e77cba1003b8a903c85d10d8a0e15672e59a4ba970a6434c402582a72ce99ebed2f42545ee6f5e59dac5146bfbd06574b3983c981911da8fcff5b2984d9b8e014cd5eb8f39250aca675e4f49d01431d660fb04f48eddc0147a31d5bef132599487b3ada2d96683a10a01dda8f74595e5e40788c18d6eb38c8cc1733e57bdd7941fa71071d08f551eaf4ccd617e63fe9d8a9920dafaeaf8fe837b2aaeba');
INSERT INTO public.chances VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 11, '\x93c261f4c52a888518395bfa3ab3a0967b203e7893f395029436a62f0b90ea490fcf750f8329388a120bbee728e5cd07622bc6b68b58e6cb487d6f2d5f623cd5b95ad1ba8c15458d5e8af2c1f7e6d28a7b9b626faca53fe4a0d50e54467ff20c2e315e962eaa73af9289d9fd66ed262b52a17edb191225f2ecf11ac6b42aabc82a1ea14d62ee4d7327fbf87a0dc9184ac508aa50f29aaff54b8be424bd8485ddea2dd398e253547a323efe13e5d66b5851e183c55ab0be9d6bd0aa4d1da68abe18b5cae9e36b4489389b70a6eafaf0a6fe729dc9bb7b6376e27b8c5d646b621070ad56b57c4d67b96d49c155b0a9bf6e80c6abdc4b8d2cef6c8e07577313777948f76a5cfff84ecd8211282a941a966d6e34960ec7bd163cf079ace6');
INSERT INTO public.chances VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 29, '\x411f58108792eb4549267c355a9ca068f418a4fa09571a1fcddf80c4e5d1d71ed6a7bd0cc76979b14e92901bc9b70ad5ac9f59108f423f59d0ceccea844f4905d704058172e0cb20af2f8f7071b771cc882de33e54587c73834af5f5b16910fe9388881f8da729e8ad3b995c07190c292432dc8ff5f1a0171bb25d4538fd81ed103913037f53799b447922085d064f8e044a62d1fc176efd2646e8bf1147075ea2d4ea561c237eda2ebfacc06710746a4318f23a35358d03e2eaa89bbc05bccc8bc58bd91879e427b33ff88e70ec0f5dad70f2992a6726dafaac51e057243f63427f2f1267b552ea8f88104ee725ee9d8cfc2c41f4d1cc58fd9a987a6f538b27cc87c758408cba82e43c1175b641f3585d4cf850e1d58ba5411d2d5e');
INSERT INTO public.chances VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 26, '\xc03125bd0bd2c62c2dbcecc86503c8699ea8d0c4203e5297a338db00088ae260907637d2dfc4e5a95d2f538d230a238dd3c6567d287f3d8ef49a5c8c162e966b7ae79e10f77d5ef258752c3d8acaa87d88e9c1e5f674567944a3c67a5ad8f656885e046185083a7a6ad092c12661b64bca6b6d6cecc572f7c6c2a5af4910514695a824759507d588fa741586eae9c646a458e61efb9225a49139cfceb24393c220296dd8b2d5d15bee6ee4304ac6ea988dd081939e4aa2ac7ce517f7c98dbd0adb3a156ec0bbfc66482e0dd5f58a6f5f1f22f92caff7413a5000515a27fb11f23d68f3f932a2d8f83deb4165c484fead32a635b4e6ee654691a21dfc675b7626e313f01332881b13ffb21241396f70395f88f29f6d9a48b968d72153');
INSERT INTO public.chances VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 27, '\x1c4cae6993a902fd8ae490e3a6080b541eb9a26229f1b6304e641426d062a865643e15380c9ef35705a356321905014693cee3c62bfd62b9b709c0cdade6c0115b998805f210898b30b588d4923df11d013ecf7a41a409be082cf0a99a44a6a5e60d37a295ee18a77f8565fad0f52a67de72e93610d6ca37a7f897eb46290e844420751409f923982b9c1827e971728dd8dbb991c623c5833df8762e6182070ba23ed174064a608ead53ffc93945bd2d985aacbf54b17a73b7cae83303aff77910e7bcdb260ad70961a9d587ea4dc2244d72d61ec5279e1c3948825e9c4c0a2f69a76a2dfc6c4073c9a62a9d4ce64787b78d3b12bfc2f91f4906b4b5bf734cb43b68b2ad75e91e3c5ba2f7176b34357a7fc39538166cd3fc54db0645');
INSERT INTO public.chances VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 33, '\x55507c1edaa90cb5a068e2d236000e7045e0eba247714e10170380fa4cd7b8eb22c6a9f10673bb2ba133bba8dc9c028b2a8ff54ef1212cafa1a76cc1083e2922b8c7ab12da00c936ddfa7a32d9fee2df1102eb3fc490bdb41b7074f293a63376dda1f7cafd6034ec18b9b99a8e6728f7807c89f937abf28f75a1c58b14aedbf96e4d1576eaf5d260f2623b2d6df369fe09588c523ff8a234b203f66306cd19517c91f96f0acca0b0463f2fb327ce6441ab8c8e1f2b94fbf609a41a2e9a3fce347e0a9ceeeb7b43f6e3803f39d46a39c29d02483933211564ea8d92980256579adc43f1b415ac35f6b67e0fa3fbd6910ddc9b03285f0da55cb0fbd4bd8cae14f2324769b6171a345f7635c1c5cd76f72f5ee4ea990dbca1fe2685c9bc');
INSERT INTO public.chances VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 32, '\x34e17883f2d08d95f11b45b88b2b5cf3d9aa1cd56f9b868db80f1348d308fb0a8cf5885b8c1eec830ed7a26b53f58c5bb6c30836b4eb13d99cd63e1ee5d6e23c4cf90aed8320595843396d78df781daa130bcce5c639bab571df2f0a2d02665bfd9f4e28a58519ceedc37f2393360d9ff2716fe03c6ae653fde81f53baa6da755f662ff27cf5b89b85c8e093e79bfc0574628bb909116992dbb07444bd2be58cebbccef0903b8f373a26b96ef9d887943fd2b37c92f3a6de746597c9e8c2b40cd3bb0694a4d3c84317741a2060ceeb63949ca54c54e34a6e984cfbad47acabc0988a40b7422052ac349c806868721ff406ce385f6cd9794f2a0329dced4315f8c26c56b4c756bc9152bf5aa52cfe6377d52e87404e2e2a451b0b549d');
INSERT INTO public.chances VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 31, '\x58e3391b597b62e3f4011be89015240d70ce915b052625862a3bda17d7ea51330754791e552bb3c880a3411b7dc8a81f80a0b6d979678c1d10e0b2ae5316c1cab879026ceeaf395ce16c08767f9fcbe968f7d3a65169cdfdb45602dc4c98992bbbf8fa1db01540e95be7de830a6805595886fa65d09c9b6350ed64a33617b7368459dad4f758658d08e98c5d0250a204111c9899b1cb3dcc279e8a93998d14b173c3947ed13fe0baac5f3efbb6c5c8208b19b555be7b6581bd55e8b253745db346c402d475b442ce631b453f0fb5e70246c6b679f63e0ee3e0c2577eb12cacab802746c5b7d1b7302cd64a8c5a852093b76e7468a09c077baac3241fdeb7ded77ed50f95f10d497eb53d554d54608ca8f8d0d10eb8f511f3ec6587b1');
INSERT INTO public.chances VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 42, '\x8ffc2dfbe667fe9c39c8ca99b421e7ac2c3300550348e0d4fac05e97e935b63369abb39a3e998dc94f6aac892af9c80df44de12bcdbd2aa913d68802b3940240a71f049968884a197f3cde47f6642f7169513dcdd3108e90baebcd994bcb268d0bc4f6477e96622a52f80b595cebf733cc8ca5b49e543f8b2145e77f98cb9cc389a34896244298ce36f20dec447165813e779dd57009570ac8e48ca590ab6dde2b27344feef83b4ba5c870b6138b385f5742abf812aee343b2e127bd566db10c9b6d11238eea040136394019cea79bf8bb14b3f3a880b3c4f6ae17b9f27fd7540b8539b9075366a1a92ea8978975a08aa754e033eb76551a457a1286734de57d7d0f5f25d3d9378860e068ec6e70af5e4dfbab118d1ae079f853a3d7');
INSERT INTO public.chances VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 43, '\xcd1a270c1b04d852848e6c9936c9362c47713d9f3f38af4328f30e423ed8d9e11286f6e604a49bde8a083b5463833b0e7eb94911a5a0c61645012576b56940553ff574ff4f13d1d4af001c740efcda770b7c3f845f3ffd6a1b1d67457e21e52235a8ae3efcaa910c56a33d76d725a66a71642e56edfb11398133196c9819f7afa2b445c097099658f4e019b0b2846696f5feea3ee13df940e40824b552535f1faba7713170138a1d47491f56bf54429bf07b3ac29db75fd117767f35319f488ac02b246fc2263d76e71c6566e485c4f737c4c33f940cce15ddd3d84491c877c97bde067aa92a0ed0a3de68579df8c326030dd4639048df9caab686fcb0d7967a37090ee637129b69b9d4d31620fa359758d443aa97e80bd1ce13b89a');
INSERT INTO public.chances VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 44, '\xdd4afd6ea47f4c808c52280dad75e9544c83467d5394713f5eaa49d25dca4fc9fe9bf053eea1b009a184fa132a6fcc8bd89aa048db115f39f8737c31c09e2e21d474a044d119f82454a19e93ff8564b39b93ae0576a7d3ebad790eb724aca7cee6a3e21aed90ed58b1e9394c5d025eb654578a5107fd82609d75a97da600de7e9e876b2bac286054f19af9153a8c12dd34500202a966478c09956614d51a9165be01a1451517785072044a0102024ba316e628ec35720c1be2a03861488db3d9145c30861b00045e62c5698a09f2c0d899e9d38dee001473c27eef26fe7d352bfa83ebb0ab6d1ad4581df04df278c6f8fd5299e1dc2211fd93578b6c7855107c07f0698f8b36d3771847bf129f82e88fd87b512b0deaa97e7965b2ad');
INSERT INTO public.chances VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 48, '\xcee47e6184b18d3d590d3f1dfd7197612d55f39af45c97699f9226574807f8db4073bb4a622e6d96b4ee2d891f12bc830e443c96df1ca697f00f5a1fb392cbcdc45e88d3e8ac826eaf053db5f7cad9f0335d86a306b9bdd7e35fbc409ad0a2da4154cdf1f6ba1504b00719fe913bf76ea77818c805125f5664eaed6693972a811fc7db72381968fde36d89b4ef7c5079c17dda871cdaae8e428b5344518cfd074669b572756116ebe7d56d806e785fa263eb209e918396fb9e6d0ccea407d4daccfb02241f3c9d6e751996af2787f1ba9eccdd70f8f0472de42b316f004c2d1ba944caa52c9b7e52f4cf93bad102c7483ab80f9a39657f2fa6def92a9df7927c0c39b73b894f7837a23aa2e9b190ab71f8ac48d4bd2a25cf52c37c94');
INSERT INTO public.chances VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 52, '\xc1b5686650d244f126e6a07e3f8bb635bc4e8420bc6c79120b8a3195af31b1e748c178ae5d0323a7a93a3e1586e4cce9d09aa1808411a9ccc1320b2e10ca3ae8306d4bb574d89324deedb854275977e66594c8b55acfbd8ef53e6caf4d0d21d2415ed90662dea4757777dddffe8f59304850cbdb29b3f99a94fb305cdb116321793a84432df35008f269e580898abd355fee7a37c60d305c11c40f23af908f7311788274e224f43e638bea822583f98e90a4eb378c2f7c448a055b8e5236fbee625bc7b267a4e7067151fd20e040388dc3b42b37b1c09d5784cd6d2ef00face87a35c436acf28a389f6133e99c234e0fd9adde61b41097fd58cffdaa1de67bb058b6cea32c60beb6eceaaed7276e36f720ac7e1ca51b0cd56a125cf6');
INSERT INTO public.chances VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 49, '\x27ed6fcc752c44ca6535147eaf5165a9ff6245ebfa6c4b3897c6bd5d7fbff42cb56b04c0bdee2e325f89b629f675c3061c403d53bdd247ee1d175a8926a2c585b5e24e3af9ce87a7e3df10f002a5164861526c9a96199f7bfef626f263204f441a1920a88c6cea181bb4d23e3fa409db885d5612736e06893e69f6e5317999fe83c64bb48e237ff79ee59fdfc66d538337951dc0f4770a80391815c0431b452cd46458c660ca94fb84ff3c87e2c3eaed35ec9ebf026dbd610d2d86856d753f17915fffb9d045ad921ad69520def2d6ace295d603895e2f2cad33e463bceefd06f7cd3bd9b7efb394a4a36c0e0321db8ee32d06b16df2a60a76b13deab881c919e49c21783b7426ca672e998aa93eba4f04d11088a1e5f6dca7b751bb');
INSERT INTO public.chances VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 51, '\xb3e92d82093b3fc3e147d17b8f16790ee29ddf71c48bd7911b20b5661d6b950b668d1245d4253b7f05c3016587b63091e66add2191d94fea53dbb10a7f2d0071fc44cb84edf582bb6f3e6b239b5ebdbe5fd8e2b8a8f26121e901435ced62558338e199e4dd021054dc0589c2b3a1eb3717ac00fd805905ab0b78e5efd23243ae8df09c67b7f203335bfc453a9400a81a94a5e70af86eaf98ac5e010260637f0e1a11e5b5bfe427bfef0351acc135ee39c4aa0f71684658872a832c7c9051f5b18b8d771dfd7e605075350a26927cd62aff889e07d007df6fdad33ae881d3b54341936ef99b7015696614564d5880cf25d1fd3438cbc1571a2c0ad282955c7f41d52bf636f30c47127591ae1f675ae2d4bae4156a1fa835714a548127');
INSERT INTO public.chances VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 50, '\x64c25b93ff17f4cf5f952137c381c6d115fbcb98729048d0556e6c6144a00c6946c5a0eff225b66c52f076dad9bac8d21356cff982391fdd5d8be7aa469e6a1327d9cca7cc6be2dd1108fe6e73f4f935b0ca94f9fa6c8e11dfafb270a8d85928f82411f791737e59c5224ef7382218a79fc98a4446251ab9ba282e976e781251f64639bb30c8a74340708c986404d63085334879355bb016a760d161d7e70b02cf462f152529f29d5feb47a3ddd081882b7b2fa53af2909c9503d74341c74759181cc076efb450cb8136a00c555bb333d8c575f40feac67a4eade9761ab86679e3085fbaa1170a3540e0d6237f614a88013a52080bfdeb564866211c3115552fbd7f9136a24e1927c872f64d34ed955b96e372fad476099322140756');
INSERT INTO public.chances VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 59, '\x4fb2c2d40fa07f45e1ab687ea8598bf1d7f51775d107b4088688c9c8960f881693cdd6cdef26c21b8da92aceb58c40d52e408e53e9e8ce4a5a55f24acbf738553c14b2e3544c7a2eccb462f340c55eaef1badd307ad3b65f35b3b6d721750a9e153d3d8091ae449bda82811a8fa81387a6da7811ca106227359e13afe5ca0a0995194e0dd249ad74594a4c47a405a35364b74d3b5162912b62ca3c113294854a3769fe8624cd03b9f2eb08ae66def9d3a1b83af440f79dd80122cc5f0f633f334677d5f70f55be6e36413de2e10a26b3772d9f8e18b3b37eccafb8a733f2f1125b78d1ca41c07497a4563483ebc4378da1f079ef75999aae79b33bafaefb05ace4d8524211b2ca54a47b7031680a1842304aac6b2122820cbe35269d');
INSERT INTO public.chances VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 61, '\x15163b151aff8a36972126ab8852de58916d5c0c2a3090c13559f58f2f19b81ef8e9b8e9dd88b791f33e4c9c3ce4877ed5ad2820810fe4b7e391c0ae6aac24f2e3809057f3e4d76fa3053f0d7d95dfd8b1ac7cf79cbabcf1ad40f38935c85cd809220f7648ecc89dac9f3ff4ae9fd7404dff86a91fe7a69116a5f24d797f721371a039abbcc966911fec5cf8cf57f85bc9557290ce322f1d559e45568b11a17bacbed00994ad5515fee3ab1df9d85ceec3cf71eb8b4150b2fbc46245d3b7447739d817cfc3850a065304cd555cacd67f5c7e56837c48fae27ef35be59b4ed69f186e83ff05ae7f49ae2305828222c7fcb737dda800824e71e098698ee40f9efccb37c13aae0625159db8e9fb33bfe5791ab21fedcf408ec4134c2257');
INSERT INTO public.chances VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 63, '\x2c9cf3cf59277256c0f72d61b41daa98a23580edb3c4d2689402b8d6b161a206c613496e26a6469b01ae3545ef29f2a93070b11bcb19831dec06acef1cab8fae6cd7bd911d053be4f17ab161424f573e9e7560d14a009cbb363ad8aa58f98bf54d51ae0911636766c40d67c236a3d065bdc11a096f0b11f21b46779d64aad2090b39634347d59b3f4e36479270650d581a780778feddc9d5dfaa3a038837dcfab165b709770e12c5453a1e8378f9a589e852a4344896398ee30a246b1b208489a4653e1096a5475d6ecd0203d0a34ef0278210752387ecf69cf0ef1103fb4cbea2e4bd5118d8e89542fb8f3012db3e4600ba0449bf206399f290f5dc946e9f2e7c0cea2ce68583c042640de438371efe13bd9ac3c6f7d2c927e39d92');
INSERT INTO public.chances VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 60, '\x831c1908bf8d6d3c516a0ec5e3b1c85123506959337449e60c4ebebbc0d7df5469c5d590c81b64ff2cfbd5d01e60a143239d5d6e5edf099667650df3b73487bf5cd139403ff0a0fffcdf2eafb2dc9645e2f51dfadff017abae4b4338e0f036d1e671b5a4875e074acc270015985f8bebaa0aa02ee3a08679929478a28e61ab8322f88cddab4ae91daed86aef861b8feb93ab8fb24e3417983d2820ec72de598fa3a68910b1b8af4cbe1eea628834b05aea82ebfb7dcaf841d71f055a4959deadb6f5719d861016176f9d6e7d945b3c127f9cb229a8ba7b17345d4819dfe42cf17022b2da8ae2b71cc4e7d8dcee42289e59b8252ca8850a1a7ccacc1b30f74a7169cb287b9e1b23e6d1e953172c4b9e0708d59e962a4bac92c1962ea9');
INSERT INTO public.chances VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 62, '\xcf1e7502958b06bc4eb76eca0a34717ad78b82ac01b1e7276e9fac437c5b86e682e9584bc7b980d432f3619d4903ca8df60bfe67295311ffc2fb074c8822bd3adbd0fca18acff46049240f8b9bcd9f0b6578015a9aabdbb25c8449e6017d11087e84dcef508fb78c7e819ae5b7d3445df0fd63f19d8b3596aaa59d7391d80bf6f42380509461c6f213b2e56a243448f81c922b4341dfcedecbd857ab35b5273692b54ce8321ada2c96e2f96c1651d0c865cf752ef808d255471dc5f6fec81b8db83441c1448201dda6a6656bf756a36c058ffc3069ad3cbbce44196b396491f9d35cf1acd3f4221aad994e75e7fb4e02a330093e61d031367e0355bee1614746911ab39ae7d76fc5a4a63ef484f218f89eff740c3cd8650c7878f1fb');
INSERT INTO public.contour_bases VALUES ('06ff678f-efb4-4346-84e3-b49c61454567', 'a214d0d6259101a1f24f3fa78910fb3dc8bce9f5f3d56ce95ae22352bc22751a', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-96,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true},"terrain":[]}', NULL);
INSERT INTO public.contour_bases VALUES ('06ff678f-efb4-4346-84e3-b49c61454567', 'ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-96,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true},"terrain":[{"digest":"b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68","name":"hills.tif","extent":{"north":46.9995,"west":7.0005,"latStep":0.001,"lonStep":0.001,"rows":30,"columns":40},"voids":0,"lowestMeters":7,"highestMeters":148,"bytes":926}]}', NULL);
INSERT INTO public.contour_bases VALUES ('06ff678f-efb4-4346-84e3-b49c61454567', '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', '{"propagation":{"frequencyMHz":3625,"serviceDbm":-80,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true},"terrain":[{"digest":"b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68","name":"hills.tif","extent":{"north":46.9995,"west":7.0005,"latStep":0.001,"lonStep":0.001,"rows":30,"columns":40},"voids":0,"lowestMeters":7,"highestMeters":148,"bytes":926}]}', NULL);
INSERT INTO public.contour_drafts VALUES ('a46cf977-eb00-4c28-8bd9-8e6ce739f1ad', 57, 1, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', true, '{"entries":[{"transmitter":{"position":{"lat":46.975,"lon":7.02},"serviceMeters":[380],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,530,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540],"heightMeters":25,"eirpDbm":40},"warnings":[]}]}');
INSERT INTO public.contour_jobs VALUES ('work-out-contours', 'a46cf977-eb00-4c28-8bd9-8e6ce739f1ad/04bbbbc3-5b0b-412c-a20b-b564804c27bd', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, '2027-01-02 08:21:10.761779+00', 1, NULL, 3, NULL);
INSERT INTO public.contour_queues VALUES ('a46cf977-eb00-4c28-8bd9-8e6ce739f1ad', '06ff678f-efb4-4346-84e3-b49c61454567', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL);
INSERT INTO public.credit_limits VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 'EUR', 50000);
INSERT INTO public.credit_limits VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'EUR', 50000);
INSERT INTO public.earmarks OVERRIDING SYSTEM VALUE VALUES (3, '8a6142e5-09d5-4711-84c6-81021a30367e', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'EUR', 1000);
INSERT INTO public.earmarks OVERRIDING SYSTEM VALUE VALUES (4, '8a6142e5-09d5-4711-84c6-81021a30367e', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'EUR', 800);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (1, 1, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:20:49.585897+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (2, 2, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:20:49.62031+00', '99264a46-2aae-4f9a-9dca-47cc969ff7b8', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (3, 3, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:20:50.933559+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (4, 4, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:20:51.222468+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (5, 5, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:20:51.268035+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (6, 6, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:20:51.316974+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (7, 7, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:20:51.358843+00', '9e41c945-2122-4c34-a587-2b4ba37d8a36', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (8, 8, 'ACCOUNTS_EDITED', NULL, NULL, '2027-01-02 08:20:51.439345+00', 'f6d4fb82-a25a-4e17-82f5-fa0fa844d260', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (9, 9, 'MARKET_EDITED', NULL, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:51.610971+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (10, 10, 'SITES_EDITED', NULL, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:51.87746+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (11, 11, 'SITES_EDITED', NULL, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:51.98459+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (12, 12, 'OPENED', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:52.128082+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (13, 13, 'SITES_EDITED', NULL, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:52.396247+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (14, 14, 'SITES_REMOVED', NULL, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:52.412785+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{far}', 'unlicensed', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (15, 15, 'CLOSED', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:52.721423+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (16, 16, 'PUBLISHED', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:53.373018+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (17, 17, 'PAYMENT_DUE', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:54.023603+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'This round''s charges are due at 2227-01-02T08:20:53.342554Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (18, 18, 'BIDS_EXPIRING', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:54.107974+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (19, 19, 'BIDS_DELETED', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:55.367193+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (20, 20, 'OPENED', '83a4c695-e829-43a9-a33a-340a9ad2b5bb', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:55.46484+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (21, 179887805885290, 'DATABASE_RESTORED', NULL, NULL, '2027-01-02 08:20:58.86088+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (22, 179887805885291, 'CANCELLED', '83a4c695-e829-43a9-a33a-340a9ad2b5bb', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:58.930272+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (23, 179887805885292, 'PAYMENT_DUE', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2027-01-02 08:20:59.036074+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'This round''s charges are due at 2227-01-02T08:20:58.941650Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (24, 179887805885293, 'MARKET_EDITED', NULL, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:20:59.261201+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (25, 179887805885294, 'SITES_EDITED', NULL, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:20:59.377824+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (26, 179887805885295, 'SITES_EDITED', NULL, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:20:59.460451+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (27, 179887805885296, 'SITES_EDITED', NULL, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:20:59.510952+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (28, 179887805885297, 'ZONES_EDITED', NULL, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:20:59.724317+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (29, 179887805885298, 'OPENED', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:20:59.838363+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (30, 179887805885299, 'CLOSED', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:21:00.092121+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (31, 179887805885300, 'PUBLISHED', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:21:00.400889+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (32, 179887805885301, 'LEASE_RETURNED', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:21:00.960759+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{pier}', NULL, NULL, '1dfddf0d-2ec7-4621-8c7c-ad8d7afd43e9');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (33, 179887805885302, 'OPENED', '88c38753-0b58-4829-a5c6-5bdc17878f98', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:21:01.051534+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (34, 179887805885303, 'CANCELLED', '88c38753-0b58-4829-a5c6-5bdc17878f98', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:21:01.175676+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (35, 179887805885304, 'OPENED', '99dbebda-1ffb-4826-bb31-73ff71032adc', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:21:01.451208+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (36, 179887805885305, 'SCHEDULED', 'a1d7f129-9575-4085-a9c3-b2e544b31644', '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:21:01.628389+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (37, 179887805885306, 'SCHEDULE_EDITED', NULL, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '2027-01-02 08:21:01.719369+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (38, 179887805885307, 'MARKET_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:01.799588+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (39, 179887805885308, 'SITES_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:01.964461+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (40, 179887805885309, 'SITES_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:02.02885+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (41, 179887805885310, 'MARKET_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:02.082163+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (42, 179887805885311, 'OPENED', '53e08fb7-f9d2-4b29-9408-2c00ca6449ea', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:02.180141+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (43, 179887805885312, 'CLOSED', '53e08fb7-f9d2-4b29-9408-2c00ca6449ea', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:02.351209+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (44, 179887805885313, 'PUBLISHED', '53e08fb7-f9d2-4b29-9408-2c00ca6449ea', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:02.668947+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (45, 179887805885314, 'MARKET_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:02.752872+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (46, 179887805885315, 'OPENED', '056afbea-890d-42cf-a867-a6835ae498ab', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:02.801445+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (47, 179887805885316, 'CLOSED', '056afbea-890d-42cf-a867-a6835ae498ab', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:03.004359+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (48, 179887805885317, 'PUBLISHED', '056afbea-890d-42cf-a867-a6835ae498ab', '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:03.214829+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (49, 179887805885318, 'MARKET_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:03.307291+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (50, 179887805885319, 'SITES_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:03.375147+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (51, 179887805885320, 'SITES_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:03.430421+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (52, 179887805885321, 'SITES_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:03.497975+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (53, 179887805885322, 'SITES_APPROVED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:03.50198+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{c,e}', NULL, '{c}', NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (54, 179887805885323, 'SITES_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:03.570289+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (55, 179887805885324, 'SITES_EDITED', NULL, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '2027-01-02 08:21:03.642569+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (59, 179887805885328, 'CLOSED', '0118813b-f0c9-44e4-8106-7e43695d9826', 'a156eddb-7cf0-4278-9a79-cab9360de603', '2027-01-02 08:21:03.990977+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (68, 179887805885337, 'PUBLISHED', 'ba69f56c-e17c-4272-910e-cdbf90918b53', 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:04.979838+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (71, 179887805885340, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:21:05.078063+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (83, 179887805885352, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.90983+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (84, 179887805885353, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.912793+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (85, 179887805885354, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.994118+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (86, 179887805885355, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.995319+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (89, 179887805885358, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.082354+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (90, 179887805885359, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.08365+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (91, 179887805885360, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.14958+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (92, 179887805885361, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.149938+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (93, 179887805885362, 'TRANSFER_CANCELLED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.166768+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (94, 179887805885363, 'TRANSFER_CANCELLED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.16724+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (95, 179887805885364, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.247137+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (96, 179887805885365, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.250269+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (97, 179887805885366, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.311143+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (98, 179887805885367, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.312161+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (56, 179887805885325, 'MARKET_EDITED', NULL, 'a156eddb-7cf0-4278-9a79-cab9360de603', '2027-01-02 08:21:03.667576+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (57, 179887805885326, 'SITES_EDITED', NULL, 'a156eddb-7cf0-4278-9a79-cab9360de603', '2027-01-02 08:21:03.744453+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (58, 179887805885327, 'OPENED', '0118813b-f0c9-44e4-8106-7e43695d9826', 'a156eddb-7cf0-4278-9a79-cab9360de603', '2027-01-02 08:21:03.806373+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (60, 179887805885329, 'FAILED', '0118813b-f0c9-44e4-8106-7e43695d9826', 'a156eddb-7cf0-4278-9a79-cab9360de603', '2027-01-02 08:21:04.267554+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (61, 179887805885330, 'MARKET_EDITED', NULL, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:04.335091+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (62, 179887805885331, 'SITES_EDITED', NULL, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:04.452529+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (63, 179887805885332, 'SITES_EDITED', NULL, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:04.526999+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (64, 179887805885333, 'OPENED', 'ba69f56c-e17c-4272-910e-cdbf90918b53', 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:04.569026+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (65, 179887805885334, 'SITES_EDITED', NULL, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:04.623681+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (66, 179887805885335, 'SITES_REMOVED', NULL, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:04.627413+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{removed}', 'unlicensed', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (67, 179887805885336, 'CLOSED', 'ba69f56c-e17c-4272-910e-cdbf90918b53', 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:04.702183+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (69, 179887805885338, 'LEASE_REMOVED', 'ba69f56c-e17c-4272-910e-cdbf90918b53', 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:05.007009+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{evicted}', 'unused', NULL, 'e9aac3cd-1110-4ef4-97a9-75276256d074');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (70, 179887805885339, 'MARKET_EDITED', NULL, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '2027-01-02 08:21:05.02255+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (72, 179887805885341, 'SUSPENDED', NULL, NULL, '2027-01-02 08:21:05.106279+00', 'ff363605-5b57-44e7-b3be-34b7978e310d', NULL, 'unpaid', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (73, 179887805885342, 'MARKET_EDITED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.122545+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (74, 179887805885343, 'SITES_EDITED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.145212+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (75, 179887805885344, 'SITES_EDITED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.162316+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (76, 179887805885345, 'LEASE_IMPORTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.231615+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{old}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (77, 179887805885346, 'LEASE_IMPORTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.236116+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{clashing,growing}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (78, 179887805885347, 'LEASE_IMPORTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.313968+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{given-up}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (79, 179887805885348, 'LEASE_IMPORTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.36359+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{taken}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (80, 179887805885349, 'OPENED', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.432977+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (81, 179887805885350, 'CLOSED', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.540642+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (82, 179887805885351, 'PUBLISHED', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:05.721634+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (87, 179887805885356, 'TRANSFER_DECLINED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.021187+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (88, 179887805885357, 'TRANSFER_DECLINED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.022683+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (99, 179887805885368, 'TRANSFER_REJECTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.341914+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', 'unfit', NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (100, 179887805885369, 'TRANSFER_REJECTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.343767+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', 'unfit', NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (101, 179887805885370, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.410638+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (102, 179887805885371, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.41516+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (105, 179887805885374, 'LEASE_RETURNED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.554522+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{given-up}', NULL, NULL, 'f16dcbd2-848f-4f92-9e53-25f97691ba24');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (113, 179887805885382, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.911945+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{sold}', NULL, NULL, '5eabf839-37ac-4167-bdc8-1db5b485a352');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (114, 179887805885383, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.915528+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{sold}', NULL, NULL, '5eabf839-37ac-4167-bdc8-1db5b485a352');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (103, 179887805885372, 'LEASE_SURRENDERED', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.463884+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (104, 179887805885373, 'LEASE_WITHDRAWN', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.511501+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', 'radar', NULL, '2d4de041-7b9c-433e-b40a-578db4d8bd44');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (106, 179887805885375, 'LEASE_REMOVED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.585806+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{taken}', 'unused', NULL, '59df0d66-394d-4e0a-af3d-5febeed3710f');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (107, 179887805885376, 'SITES_EDITED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.695662+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (108, 179887805885377, 'LEASE_VARIED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.715533+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{reduced}', NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (109, 179887805885378, 'SITES_EDITED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.80341+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (110, 179887805885379, 'VARIATION_REQUESTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.807794+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{growing}', 'Beyond what its leases were granted for, it asks for more ground, a longer reach.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (111, 179887805885380, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.857231+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{sold}', NULL, NULL, '5eabf839-37ac-4167-bdc8-1db5b485a352');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (112, 179887805885381, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.857603+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{sold}', NULL, NULL, '5eabf839-37ac-4167-bdc8-1db5b485a352');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (119, 179887805885388, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.996658+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{offered}', NULL, NULL, '09e9fe36-8455-4e93-878f-53f9bd716617');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (120, 179887805885389, 'TRANSFER_OFFERED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.997045+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{offered}', NULL, NULL, '09e9fe36-8455-4e93-878f-53f9bd716617');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (123, 179887805885392, 'CHANNELS_ADDED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:07.058994+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (124, 179887805885393, 'MARKET_EDITED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:07.061773+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (125, 179887805885394, 'ZONES_EDITED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:07.427022+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (126, 179887805885395, 'ZONE_OVER_LEASE', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:07.440556+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{old}', 'The zone ''radar'' protects leased channels here.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (127, 179887805885396, 'MARKET_EDITED', NULL, '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.459709+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (128, 179887805885397, 'SITES_EDITED', NULL, '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.486065+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (129, 179887805885398, 'SITES_EDITED', NULL, '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.509156+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (133, 179887805885402, 'CREDIT_CHANGED', NULL, NULL, '2027-01-02 08:21:07.626823+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'The credit limit went from 0.00 EUR to 500.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (135, 179887805885404, 'CLOSED', '8900fbbc-2435-42b5-b372-0fac260a82cb', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.767453+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (136, 179887805885405, 'PUBLISHED', '8900fbbc-2435-42b5-b372-0fac260a82cb', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.879367+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (137, 179887805885406, 'PAYMENT_DUE', '8900fbbc-2435-42b5-b372-0fac260a82cb', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.965507+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', NULL, 'This round''s charges are due at 2227-01-02T08:21:07.869524Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (138, 179887805885407, 'PAYMENT_DUE', '8900fbbc-2435-42b5-b372-0fac260a82cb', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.974443+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'This round''s charges are due at 2227-01-02T08:21:07.869524Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (141, 179887805885410, 'PAYMENT_BOOKED', NULL, NULL, '2027-01-02 08:21:08.065191+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (143, 179887805885412, 'PAYMENT_DUE', '8900fbbc-2435-42b5-b372-0fac260a82cb', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:08.158603+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'This round''s charges are due at 2227-01-02T08:21:07.869524Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (145, 179887805885414, 'EARMARK_CHANGED', NULL, '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:08.182989+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', NULL, 'The earmark for each round is 10.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (149, 179887805885418, 'SITES_EDITED', NULL, '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:08.346927+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (151, 179887805885420, 'SITES_EDITED', NULL, 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2027-01-02 08:21:08.470364+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (152, 179887805885421, 'SITES_EDITED', NULL, 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2027-01-02 08:21:08.496635+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (153, 179887805885422, 'OPENED', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2027-01-02 08:21:08.530963+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (159, 179887805885428, 'MARKET_EDITED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.133656+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (160, 179887805885429, 'MARKET_EDITED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.338761+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (165, 179887805885434, 'SITES_EDITED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.739707+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (166, 179887805885435, 'CONTOURS_READY', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.742335+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{hill,vale}', 'The contours of ''vale'' cross voids, or ground with no terrain.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (167, 179887805885436, 'OPENED', '654b5e89-7c40-48b4-83aa-b67075adfd18', '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.823935+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (168, 179887805885437, 'CLOSED', '654b5e89-7c40-48b4-83aa-b67075adfd18', '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.95339+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (170, 179887805885439, 'MARKET_EDITED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:10.250502+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (173, 179887805885442, 'SITES_EDITED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:10.662601+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (174, 179887805885443, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:21:10.896085+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (176, 179887805885445, 'MARKET_EDITED', NULL, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2027-01-02 08:21:10.961931+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (177, 179887805885446, 'MARKET_EDITED', NULL, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2027-01-02 08:21:11.058988+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (178, 179887805885447, 'SITES_EDITED', NULL, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2027-01-02 08:21:11.103292+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (179, 179887805885448, 'SITES_EDITED', NULL, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2027-01-02 08:21:11.155508+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (181, 179887805885450, 'OPENED', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2027-01-02 08:21:11.278873+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (182, 179887805885451, 'CLOSED', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2027-01-02 08:21:11.386063+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (184, 179887805885453, 'MARKET_EDITED', NULL, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2027-01-02 08:21:11.677403+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (115, 179887805885384, 'SITES_EDITED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.949717+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (116, 179887805885385, 'LEASE_TRANSFERRED', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.953769+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{sold-2}', NULL, NULL, '5eabf839-37ac-4167-bdc8-1db5b485a352');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (117, 179887805885386, 'TRANSFER_APPROVED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.955096+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{sold}', NULL, NULL, '5eabf839-37ac-4167-bdc8-1db5b485a352');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (118, 179887805885387, 'TRANSFER_APPROVED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:06.956875+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{sold}', NULL, NULL, '5eabf839-37ac-4167-bdc8-1db5b485a352');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (121, 179887805885390, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:07.033+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '{offered}', NULL, NULL, '09e9fe36-8455-4e93-878f-53f9bd716617');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (122, 179887805885391, 'TRANSFER_ACCEPTED', NULL, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '2027-01-02 08:21:07.035178+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{offered}', NULL, NULL, '09e9fe36-8455-4e93-878f-53f9bd716617');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (130, 179887805885399, 'OPENED', '8900fbbc-2435-42b5-b372-0fac260a82cb', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.539097+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (131, 179887805885400, 'CREDIT_CHANGED', NULL, NULL, '2027-01-02 08:21:07.583062+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', NULL, 'The credit limit went from 0.00 EUR to 500.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (132, 179887805885401, 'EARMARK_CHANGED', '8900fbbc-2435-42b5-b372-0fac260a82cb', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.609659+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', NULL, 'The earmark is 20.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (134, 179887805885403, 'EARMARK_CHANGED', '8900fbbc-2435-42b5-b372-0fac260a82cb', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:07.64516+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'The earmark is 20.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (139, 179887805885408, 'PAYMENT_BOOKED', NULL, NULL, '2027-01-02 08:21:08.012363+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (140, 179887805885409, 'REFUND_BOOKED', NULL, NULL, '2027-01-02 08:21:08.033585+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', NULL, 'Paid twice', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (142, 179887805885411, 'CORRECTION_BOOKED', NULL, NULL, '2027-01-02 08:21:08.098498+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'A mistake', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (144, 179887805885413, 'CORRECTION_BOOKED', '8900fbbc-2435-42b5-b372-0fac260a82cb', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:08.16364+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'A mistake', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (146, 179887805885415, 'OPENED', '8a6142e5-09d5-4711-84c6-81021a30367e', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:08.228428+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (147, 179887805885416, 'EARMARK_CHANGED', '8a6142e5-09d5-4711-84c6-81021a30367e', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:08.233166+00', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', NULL, 'The earmark is 10.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (148, 179887805885417, 'EARMARK_CHANGED', '8a6142e5-09d5-4711-84c6-81021a30367e', '14752b67-2c51-4704-9873-c5ff74dfcbe0', '2027-01-02 08:21:08.261204+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'The earmark is 8.00 EUR.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (150, 179887805885419, 'MARKET_EDITED', NULL, 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2027-01-02 08:21:08.449492+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (154, 179887805885423, 'CLOSED', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2027-01-02 08:21:08.596663+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (155, 179887805885424, 'PUBLISHED', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2027-01-02 08:21:08.690442+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (156, 179887805885425, 'PAYMENT_DUE', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2027-01-02 08:21:08.776084+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'This round''s charges are due at 2027-01-02T08:21:08.785072Z. A lease that is unpaid then lapses.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (157, 179887805885426, 'PAYMENT_OVERDUE', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2027-01-02 08:21:08.891874+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', NULL, 'This round''s charges were due at 2027-01-02T08:21:08.785072Z, and are not paid in full.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (158, 179887805885427, 'LEASE_LAPSED', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '2027-01-02 08:21:08.924796+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{far}', 'It was not paid in time.', NULL, 'd7bd7b9a-07f4-4035-939e-3d3886a26ea7');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (161, 179887805885430, 'SITES_EDITED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.399862+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (162, 179887805885431, 'SITES_EDITED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.45874+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (163, 179887805885432, 'SITES_EDITED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.716874+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (164, 179887805885433, 'CONTOURS_READY', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:09.71785+00', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', '{rival,beyond}', 'The contours of ''beyond'', ''rival'' cross voids, or ground with no terrain.', NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (169, 179887805885438, 'PUBLISHED', '654b5e89-7c40-48b4-83aa-b67075adfd18', '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:10.124965+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (171, 179887805885440, 'SITES_EDITED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:10.446643+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (172, 179887805885441, 'CONTOURS_UPDATED', NULL, '06ff678f-efb4-4346-84e3-b49c61454567', '2027-01-02 08:21:10.447299+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (175, 179887805885444, 'BROKERS_EDITED', NULL, NULL, '2027-01-02 08:21:10.930876+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (180, 179887805885449, 'SITES_EDITED', NULL, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2027-01-02 08:21:11.221535+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES (183, 179887805885452, 'PUBLISHED', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', '297908bf-3080-4e44-9ada-4cc4e1249a8b', '2027-01-02 08:21:11.570543+00', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'auctions', 'SQL', 'V1__auctions.sql', 806934113, 'postgres', '2027-01-02 08:20:38.105551', 86, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'idempotency', 'SQL', 'V2__idempotency.sql', 781207280, 'postgres', '2027-01-02 08:20:38.216333', 3, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'reports', 'SQL', 'V3__reports.sql', -1294553217, 'postgres', '2027-01-02 08:20:38.233076', 19, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'standing bids', 'SQL', 'V4__standing_bids.sql', -1306880733, 'postgres', '2027-01-02 08:20:38.263707', 9, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'enforcement', 'SQL', 'V5__enforcement.sql', 1240824169, 'postgres', '2027-01-02 08:20:38.290736', 13, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'auditors and publications', 'SQL', 'V6__auditors_and_publications.sql', -1529502719, 'postgres', '2027-01-02 08:20:38.318968', 7, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'order and bid limits', 'SQL', 'V7__order_and_bid_limits.sql', 1557634211, 'postgres', '2027-01-02 08:20:38.343395', 47, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'shares', 'SQL', 'V8__shares.sql', -1285922100, 'postgres', '2027-01-02 08:20:38.405258', 14, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'restores and retention', 'SQL', 'V9__restores_and_retention.sql', -1037203665, 'postgres', '2027-01-02 08:20:38.434572', 18, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'radio', 'SQL', 'V10__radio.sql', 270691483, 'postgres', '2027-01-02 08:20:38.462814', 29, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'market rules', 'SQL', 'V11__market_rules.sql', 1930747655, 'postgres', '2027-01-02 08:20:38.505133', 13, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'ledger', 'SQL', 'V12__ledger.sql', 1493070571, 'postgres', '2027-01-02 08:20:38.527157', 37, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'console', 'SQL', 'V13__console.sql', -1687623423, 'postgres', '2027-01-02 08:20:38.572784', 6, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'leases', 'SQL', 'V14__leases.sql', 1864088598, 'postgres', '2027-01-02 08:20:38.594387', 26, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'variations', 'SQL', 'V15__variations.sql', -225235121, 'postgres', '2027-01-02 08:20:38.629999', 10, true);
INSERT INTO public.flyway_schema_history VALUES (16, '16', 'public register', 'SQL', 'V16__public_register.sql', 1869146917, 'postgres', '2027-01-02 08:20:38.647762', 5, true);
INSERT INTO public.flyway_schema_history VALUES (17, '17', 'lighter uploads', 'SQL', 'V17__lighter_uploads.sql', -1473955755, 'postgres', '2027-01-02 08:20:38.659783', 6, true);
INSERT INTO public.keyring VALUES (true, '\x6a4e8aa57c1914a2546d69eab8047320b6c62494f0b59607526c761b7a36a9b9a3f25beacb0083b53b2d5ed76045afbe76484d323e3c1801b742d16a');
INSERT INTO public.lease_changes VALUES ('2d4de041-7b9c-433e-b40a-578db4d8bd44', 2, '2027-01-02 08:21:06.455181+00', 'SURRENDERED', 31, '{3}', NULL);
INSERT INTO public.lease_changes VALUES ('2d4de041-7b9c-433e-b40a-578db4d8bd44', 3, '2027-01-02 08:21:06.510322+00', 'WITHDRAWN', 31, '{2}', 'radar');
INSERT INTO public.lease_changes VALUES ('2d4de041-7b9c-433e-b40a-578db4d8bd44', 4, '2027-01-02 08:21:06.711593+00', 'VARIED', 31, '{1}', 'Changed: position.');
INSERT INTO public.lease_changes VALUES ('5eabf839-37ac-4167-bdc8-1db5b485a352', 2, '2027-01-02 08:21:06.952829+00', 'TRANSFERRED', 41, '{1}', NULL);
INSERT INTO public.lease_contours VALUES (52, '654b5e89-7c40-48b4-83aa-b67075adfd18', '{"transmitters":[{"position":{"lat":47.03,"lon":7.02},"serviceMeters":[1250],"interferenceMeters":[540],"heightMeters":25,"eirpDbm":40}],"bases":["ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0"]}');
INSERT INTO public.lease_contours VALUES (49, '654b5e89-7c40-48b4-83aa-b67075adfd18', '{"transmitters":[{"position":{"lat":46.985,"lon":7.02},"serviceMeters":[420,430,460,540,620,620,610,775,980,905,1100,990,600,555,660,550,510,490,640,660,690,710,780,925,1120,1250,1250,1250,1250,1250,1250,1250,1250,1250,1225,1250,1250,1250,1250,1250,1090,915,860,830,875,670,700,750,910,1000,1010,1000,1000,995,685,555,465,395,360,395,425,430,570,600,630,610,825,800,850,770,780,690],"interferenceMeters":[410,410,420,420,450,460,470,480,480,470,460,440,420,410,540,530,470,450,470,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,380,420,400,380,360,350,330,320,310,310,290,270,250,240,230,235,240,250,510,540,540,540,540,540,540,540,420,410,410],"heightMeters":25,"eirpDbm":40}],"bases":["ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0"]}');
INSERT INTO public.lease_contours VALUES (50, '654b5e89-7c40-48b4-83aa-b67075adfd18', '{"transmitters":[{"position":{"lat":46.98,"lon":7.02},"serviceMeters":[860,860,880,980,830,820,790,750,680,710,730,730,770,790,780,770,900,1000,1025,1025,1000,1000,980,1040,1200,1250,1250,1250,1250,1250,1250,1250,1170,1250,1250,1200,1125,1125,1125,1175,1150,1225,1250,1175,1250,1250,1250,1160,1190,1250,1250,1250,1250,1070,1020,970,900,910,825,585,410,420,410,410,430,460,490,540,590,660,740,870],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,350,540,540,540,440,410,410,410,390,390,390,400,400,390,390,400,410,410,440,490,540,540,540,540],"heightMeters":25,"eirpDbm":40}],"bases":["ce59411a587114a2b178d710c0623af1b8f5773dafe50538b6bae65f962396e0"]}');
INSERT INTO public.lease_sizes VALUES ('2d4de041-7b9c-433e-b40a-578db4d8bd44', '{"transmitters":1,"squareKm":0.07068583470250508,"reachMeters":150}');
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('71c0fce8-d0c0-428c-9f7e-3b80c4ae1c80', 1, '2d4de041-7b9c-433e-b40a-578db4d8bd44', 1, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'DECLINED', '2027-01-02 08:21:05.905534+00', '2027-01-02 08:21:05.98161+00', '2027-01-02 08:21:06.017547+00', NULL, NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('6deb98f9-02c9-4f72-bde2-ce1b83996d49', 2, '2d4de041-7b9c-433e-b40a-578db4d8bd44', 1, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'CANCELLED', '2027-01-02 08:21:06.078912+00', '2027-01-02 08:21:06.147166+00', '2027-01-02 08:21:06.164951+00', NULL, NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('a7b37775-d257-49e7-8dbc-822457e1f598', 3, '2d4de041-7b9c-433e-b40a-578db4d8bd44', 1, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'REJECTED', '2027-01-02 08:21:06.242058+00', '2027-01-02 08:21:06.30348+00', '2027-01-02 08:21:06.338364+00', NULL, 'unfit');
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('021d7fa1-1b53-4d9d-9292-dfc90a7be326', 4, '2d4de041-7b9c-433e-b40a-578db4d8bd44', 1, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'reduced', '{1,2,3}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'OFFERED', '2027-01-02 08:21:06.401195+00', NULL, NULL, NULL, NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('4b2ffc4a-3a62-4889-bcec-3bcac0619d86', 5, '5eabf839-37ac-4167-bdc8-1db5b485a352', 1, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'sold', '{1}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'APPROVED', '2027-01-02 08:21:06.85265+00', '2027-01-02 08:21:06.908649+00', '2027-01-02 08:21:06.954189+00', 'sold-2', NULL);
INSERT INTO public.lease_transfers OVERRIDING SYSTEM VALUE VALUES ('24ddfda5-48fc-40b4-960f-ca409e0274fd', 6, '09e9fe36-8455-4e93-878f-53f9bd716617', 1, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'offered', '{2}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', 'ACCEPTED', '2027-01-02 08:21:06.992743+00', '2027-01-02 08:21:07.030059+00', NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('c987f993-bad2-4472-b3b1-3af71064c2e5', 1, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', NULL, 2, 2, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('f3532b7c-7b32-4ac2-b6d6-8d54075c470e', 3, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', NULL, 4, 4, '{1,2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('1dfddf0d-2ec7-4621-8c7c-ad8d7afd43e9', 2, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', NULL, 9, 9, '{3}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, '2027-01-02 08:21:00.934555+00', 'RETURNED', NULL);
INSERT INTO public.leases VALUES ('f1724e9b-d9d4-4dd4-b9ff-cbb7d6b231d4', 4, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '056afbea-890d-42cf-a867-a6835ae498ab', NULL, 10, 10, '{1}', '{17.503571514228597}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('d847b890-12e0-4998-a9ed-12e4728b186b', 5, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '056afbea-890d-42cf-a867-a6835ae498ab', NULL, 11, 11, '{1,2}', '{17.483714543586807,17.463950151760656}', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('92df68a6-ae3a-4d93-a332-421606f188a3', 6, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', 'ba69f56c-e17c-4272-910e-cdbf90918b53', NULL, 26, 26, '{1,2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('e9aac3cd-1110-4ef4-97a9-75276256d074', 7, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', 'ba69f56c-e17c-4272-910e-cdbf90918b53', NULL, 29, 29, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, '2027-01-02 08:21:05.00285+00', 'REMOVED', 'unused');
INSERT INTO public.leases VALUES ('b1d6d487-3734-44c7-ba1f-210be4cd58da', 8, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', NULL, '2027-01-02 08:21:05.225601+00', 30, 30, '{1,2}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('053f3d7f-3660-4999-af29-f93ae15956c1', 9, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', NULL, '2027-01-02 08:21:05.225601+00', 34, 34, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('a56aa96f-5d59-4806-9b87-67bd74dc8e37', 10, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', NULL, '2027-01-02 08:21:05.225601+00', 35, 35, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('09e9fe36-8455-4e93-878f-53f9bd716617', 13, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', NULL, 33, 33, '{2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('f16dcbd2-848f-4f92-9e53-25f97691ba24', 11, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', NULL, '2027-01-02 08:21:05.310141+00', 36, 36, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, '2027-01-02 08:21:06.542884+00', 'SURRENDERED', NULL);
INSERT INTO public.leases VALUES ('59df0d66-394d-4e0a-af3d-5febeed3710f', 12, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', NULL, '2027-01-02 08:21:05.359909+00', 37, 37, '{1}', NULL, '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', false, 1, '2027-01-02 08:21:06.580714+00', 'WITHDRAWN', 'unused');
INSERT INTO public.leases VALUES ('2d4de041-7b9c-433e-b40a-578db4d8bd44', 14, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', NULL, 31, 31, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 4, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('5eabf839-37ac-4167-bdc8-1db5b485a352', 15, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', NULL, 32, 41, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 2, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('0d30e0e3-d6f2-4779-88a6-9a0eeb2cd1ed', 16, '14752b67-2c51-4704-9873-c5ff74dfcbe0', '8900fbbc-2435-42b5-b372-0fac260a82cb', NULL, 42, 42, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('a83733d8-3848-48da-bc46-fa1386f4e7d1', 17, '14752b67-2c51-4704-9873-c5ff74dfcbe0', '8900fbbc-2435-42b5-b372-0fac260a82cb', NULL, 44, 44, '{2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('d7bd7b9a-07f4-4035-939e-3d3886a26ea7', 18, 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', NULL, 48, 48, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, '2027-01-02 08:21:08.903282+00', 'LAPSED', 'It was not paid in time.');
INSERT INTO public.leases VALUES ('84576f9a-3a37-4b5c-9717-6cd7b0b7a053', 19, '06ff678f-efb4-4346-84e3-b49c61454567', '654b5e89-7c40-48b4-83aa-b67075adfd18', NULL, 52, 52, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('a642846c-78dd-41b3-92a6-6f410961a5d8', 20, '06ff678f-efb4-4346-84e3-b49c61454567', '654b5e89-7c40-48b4-83aa-b67075adfd18', NULL, 49, 49, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('23934c79-5d93-4815-bc3e-f88ca60c793f', 21, '06ff678f-efb4-4346-84e3-b49c61454567', '654b5e89-7c40-48b4-83aa-b67075adfd18', NULL, 50, 50, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('776e166c-0f33-4ffb-9f43-8d1aea0ee8cb', 22, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', NULL, 60, 60, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('9cd44a95-6597-4b1d-a40f-be7cce4ab014', 23, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', NULL, 59, 59, '{1}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('5d70b2d5-1a84-4338-9d08-97cc8927f739', 24, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', NULL, 62, 62, '{2,3}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('935c3e8d-b63c-43fd-ab30-87e9adc82bb2', 25, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', NULL, 61, 61, '{3}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.leases VALUES ('ae7daf6d-03b4-4f23-9885-c0f0ffa7aad3', 26, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', NULL, 63, 63, '{2}', NULL, '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', false, 1, NULL, NULL, NULL);
INSERT INTO public.ledger_balances VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', '\x2f519c6f53896634d9ebc00ebafc5a97f9bcb0774f6a5f8843e5880569698f359a1c194343095108ffeb07305f5f3b289516d72f968f6010bf05e9982efdfbaea30af98eb5448d073b45c9cb299f9fdef703e3159325eea962db94ecea75dbc094921c273554fd5f178661aeb1f3cbc3e8d556ae8084c5352b673dc5cc651b5ebfb91f91b9ad4a447b4787f63c9fa841d78188072ffe3b59fdd7c9fdb40af7dcfe2d090d0d3771f4a18ca8d1652374867f3d8faac07ed4213f86f2cd580339abe3ed1a639588d8e5897506602decaa3abcb71f3d050a318403a84b6bd2be66ede70cf3591995628d1aae2b635ee3a334682458cde8bc5cab63eac63a88318e3a16309da4949cbbc2a03a7772bc17066bd5aa45ffd8b433ff45325893');
INSERT INTO public.ledger_balances VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', '\x1f26c4e3cec89b45771f4fadb77a4818bf4d0bf95cc8800c457ef0369ddfffe188287096fc89f155b64c02200c8bce6dab7fbed1c5f3f82441fe2df96fcddb2c96898cbb51ddd8b9a6f0310397b33ff4053a7e91f899d57c270b0e357444dc1dec5aa9298c24950397e62134fdcc1731df1598ead0630d9276e9d7bc1cb8386fb27bcb5427817b538ddbec1ea1ebf4503a0bf731c769d7c51f8fcb79341b773b32e1339dafa62bb05865bf13f11ebeef6c9b38fc87e0ad0793b2bfc16c8ec4cd6c3626a891a1db86a1421a72940f8fbb9df59025a000a85076f323852d043116820d5937d9b9ecb187257758627af6662327b15c0f11f3fe2d7229274530c74298cf9203b7e6183274bb0059f3824cc8cbfa413e48853df89993f341');
INSERT INTO public.ledger_balances VALUES ('5a7af25b-b369-4bc1-9e38-c80781d5642d', '\xb48c16630735bae4c942a2c88ff26451cfc51dd6e8b659226cf14ff2432edf916d54a42f87a632e6d2ae1be29133d56f0b3ca10eef4a666db6e2bb807a1184b8e32b2b4a017904d4abb8e2e7d02c128907637511897320211cad0406fa0769f2cc3a2a9d2c988b8ff476b892c21fa3bbe6dc005b917d26d78c9a2092c602c2186058be8636546710d3c7333ca963310f7b8fe6b62c2bf55c15a36a35a14fe5290a9430bc2ecf20769653d00e11f1d22bc1126cf4e9913c2bd7f1e55bff545d27b23308a65cd475cc6d1a0783868c37816f5c577a2d893a17d05f073e7d061a970e62d0d08d9351b830b78c67c67f511ec8cdb5508e2ccd6af68c794be6f77e1eab1188d45f7016579fe6d3cf651990c9cf58f0db021fd5c0d0679837');
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 1, '2027-01-02 08:20:53.342554+00', 'CHARGE', 'CHF', '\xa0239df41d1c044a4d705c5ba8b0d8e88a64b2c3237f2e5c3db82c4a8013fc8cfc8b17316eb227441f0a868c', '2fb8f3a7-4610-439b-969a-8e56e3903ec9', 2, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893715, '2027-01-02 08:21:00.39129+00', 'CHARGE', 'XXX', '\xe40f1f60f36d1d72499e7a792909c349687981c3e99ec1f93b6cd271c202b4a44487af26d87762f7e36f45b8', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 4, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893716, '2027-01-02 08:21:00.39129+00', 'CHARGE', 'XXX', '\xc717f79b58f654a51525605bb57a8ddf29580a7007d8adc846907e300f25548f8328c3d3e8fbc33198bce887', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 9, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893717, '2027-01-02 08:21:03.206228+00', 'CHARGE', 'XXX', '\xe35598b04bdbc21561d89dd8c2aea6086649e77f8764553ffb2514c3eda44a261e9d507f37bf1ab7f9c45d15', '056afbea-890d-42cf-a867-a6835ae498ab', 10, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893718, '2027-01-02 08:21:03.206228+00', 'CHARGE', 'XXX', '\x4abda4653abcfeb46a066fa3862544e31f04f9f7aaf9d525a1d34b1221f6ff135fd4e88fb4f118b00276f622', '056afbea-890d-42cf-a867-a6835ae498ab', 11, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893719, '2027-01-02 08:21:04.962226+00', 'CHARGE', 'EUR', '\x8ec2b5393f1edd1ad7961082749b246c9602355dc770b71467bc47e9cf5b093d2ea006ddf4faabb7e14e9d56', 'ba69f56c-e17c-4272-910e-cdbf90918b53', 26, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893720, '2027-01-02 08:21:04.962226+00', 'CHARGE', 'EUR', '\x9049a1954e572a55c3fd73c2cb66caaf54357fa6cd8b85bb6db4116410f8769afeb06a6160b2883d12fd4e52', 'ba69f56c-e17c-4272-910e-cdbf90918b53', 29, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893721, '2027-01-02 08:21:05.695487+00', 'CHARGE', 'XXX', '\x718685b2855aac3ad0ea415f6235ba1b9d8c6b519c21fd87ac368f1906dd7e003302ac84438ac8e3e49780c8', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', 31, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893722, '2027-01-02 08:21:05.695487+00', 'CHARGE', 'XXX', '\x88d85b5595a10fee8bd7a66533f2743e3f09371631c415afe2265e131ce2876dcb1e14d9e6a9eae2cf4f21c3', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', 32, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893723, '2027-01-02 08:21:05.695487+00', 'CHARGE', 'XXX', '\x9228fcbb4348b7667922e021f25fcc348dfabe07a941db17980255157e52c205f25b10a94a60924ab001f952', 'eac13a83-04b5-46cc-a376-8f97838ed2bf', 33, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893724, '2027-01-02 08:21:07.869524+00', 'CHARGE', 'EUR', '\xfbdf477eb700a80c96b13d1fdda38092edb18c2b09d8faea653856f04ebdc7a9118264b4e9f0b3f8bc39fc02', '8900fbbc-2435-42b5-b372-0fac260a82cb', 42, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893725, '2027-01-02 08:21:07.869524+00', 'CHARGE', 'EUR', '\x5f4a48500772b2417d2e42736f5e90e0cb7f707a407ec7115880ea39113421015ffec56dacb2c2c6e3ecb69a', '8900fbbc-2435-42b5-b372-0fac260a82cb', 44, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893726, '2027-01-02 08:21:07.987833+00', 'PAYMENT', 'EUR', '\xe7b877687bd10bfe0be6f95557e9a7d13583a6e3760b46b26295502076f2530b0aa9a585f1b0e6f700fedabc', NULL, NULL, 'in advance', NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893727, '2027-01-02 08:21:08.026989+00', 'REFUND', 'EUR', '\xf22bdee370f9fffc4fa496252aedc8ff13b89289a3ae65b79d8479ad4f91a54a2e3f73679cb41410b206e450', NULL, NULL, NULL, 'Paid twice');
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893728, '2027-01-02 08:21:08.05479+00', 'PAYMENT', 'EUR', '\xa13272ac08e14aa4f042d9ee55504404aca2af25a9629592728e52f466785cd0ca5a58eb58eec1e8ba7974b4', NULL, NULL, 'a part', NULL);
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893729, '2027-01-02 08:21:08.087432+00', 'CORRECTION', 'EUR', '\xe9107fad49dd040d4eb4496305c1db71514893baf269656eebfff0a94c486e2bbbad1da17b22e984101a1c8e', NULL, NULL, NULL, 'A mistake');
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893730, '2027-01-02 08:21:08.160829+00', 'CORRECTION', 'EUR', '\xea685127626e580222f410a62a279de58ab50d6895ef28661a00f58408c3d38138f3a1769fc3c5a7bcd4cf6b', '8900fbbc-2435-42b5-b372-0fac260a82cb', NULL, NULL, 'A mistake');
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893731, '2027-01-02 08:21:08.685072+00', 'CHARGE', 'EUR', '\x74157d32e7beccb286dbffd8743da37f6d7a88e7be971e551200f8cffdddcb6b5d3844fdcc0a686556d74c7b', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 48, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893732, '2027-01-02 08:21:10.113925+00', 'CHARGE', 'XXX', '\x240e197196ede2f67eec56f01c6e3ffa1a255c61dcb57cb55862d0d12cc3ee265f346f76bf8534265ac0be91', '654b5e89-7c40-48b4-83aa-b67075adfd18', 49, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893733, '2027-01-02 08:21:10.113925+00', 'CHARGE', 'XXX', '\x2d0bce0920a9e909305d7be89ca8d6eb1aafad4604e4ca0ddc364378bb2defc5c1f5420e812393a98d8a8b0b', '654b5e89-7c40-48b4-83aa-b67075adfd18', 50, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893734, '2027-01-02 08:21:10.113925+00', 'CHARGE', 'XXX', '\xc77a8f09f172477e36a92fa2b80dcd140f51074c40fe2a7b62aff1eebfcba082bf525b2fa5b1fe49d37728d1', '654b5e89-7c40-48b4-83aa-b67075adfd18', 52, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893735, '2027-01-02 08:21:11.546817+00', 'CHARGE', 'GBP', '\x291bf13a24f604571967b9ff0958c0e73d31f7ac7d4f35e5e2eb4bb202b8710e253fb3f1846030f58c4b7742', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 59, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('e216f863-1dc5-44b2-8f45-b87dde4736eb', 179887805893736, '2027-01-02 08:21:11.546817+00', 'CHARGE', 'GBP', '\x9a01d43277fa03c42641c32391ff941dc65e930d91e30f65bd65d020220093126618aecb30ff40228f97455a', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 60, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893737, '2027-01-02 08:21:11.546817+00', 'CHARGE', 'GBP', '\x096619552f18ae96dde547c921d25483152e2d00db154c1dd5c4bb6224b7a90b90e1bbeeea327dc8d5485d9a', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 61, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('780756e1-6ecf-4d67-b3f1-deb6a08056fa', 179887805893738, '2027-01-02 08:21:11.546817+00', 'CHARGE', 'GBP', '\x5275b3fd7e19211b8fa8a3f6e8236b9d13ebbea83796581c8b0de1f1a44bc019daa4a0c9151342e47c8013a2', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 62, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('5a7af25b-b369-4bc1-9e38-c80781d5642d', 179887805893739, '2027-01-02 08:21:11.546817+00', 'CHARGE', 'GBP', '\x7cfdc644c8fbb68bd1ebe725872d82171fa64d3c53221c0af94b4851aa0d0146345751f391a44d731ab22684', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 63, NULL, NULL);
INSERT INTO public.lot_areas OVERRIDING SYSTEM VALUE VALUES (1, '297908bf-3080-4e44-9ada-4cc4e1249a8b', 'west', '{"type":"Polygon","coordinates":[[[7,50],[7.1,50],[7.1,50.1],[7,50.1],[7,50]]]}', 79664458, 31, NULL);
INSERT INTO public.lot_areas OVERRIDING SYSTEM VALUE VALUES (2, '297908bf-3080-4e44-9ada-4cc4e1249a8b', 'east', '{"type":"Polygon","coordinates":[[[8,50],[8.1,50],[8.1,50.1],[8,50.1],[8,50]]]}', 79664458, 32, NULL);
INSERT INTO public.lot_areas OVERRIDING SYSTEM VALUE VALUES (3, '297908bf-3080-4e44-9ada-4cc4e1249a8b', 'unsold', '{"type":"Polygon","coordinates":[[[9,50],[9.1,50],[9.1,50.1],[9,50.1],[9,50]]]}', 79664458, 33, 36);
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('2959a785-43ab-4b55-92a6-e3fa0ec1d311', 1, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":10,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:20:51.554878+00', NULL, 'CHF', NULL, NULL, NULL, NULL, NULL, false, 'P200Y', 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 2, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":10,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:20:59.215933+00', '{"bands":[{"channel":1,"lowHz":3550000000,"highHz":3560000000},{"channel":2,"lowHz":3560000000,"highHz":3570000000},{"channel":3,"lowHz":3600000000,"highHz":3610000000}]}', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('00f920b4-979f-46fc-9df7-b6dc3639a08a', 3, 'Kept', '{"channels":[1,2],"interference":{"model":"sinr","pathLossExponent":3.5,"thresholdDb":10,"noiseDbm":-95,"lossAtOneMeterDb":40,"power":"control","maxPowerDbm":30},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"lavi-swamy","range":"tight"}}', true, '2027-01-02 08:21:01.786028+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('a156eddb-7cf0-4278-9a79-cab9360de603', 4, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:21:03.656184+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', 5, 'Kept', '{"channels":[1,2],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"auto","workBudget":1000000}}', false, '2027-01-02 08:21:04.323061+00', NULL, 'EUR', '{"maxRangeMeters":100}', NULL, NULL, NULL, NULL, false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 6, 'Kept', '{"channels":[1,2,3,4],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:21:05.118239+00', '{"bands":[{"channel":1,"lowHz":3550000000,"highHz":3560000000},{"channel":2,"lowHz":3560000000,"highHz":3570000000},{"channel":3,"lowHz":3600000000,"highHz":3610000000},{"channel":4,"lowHz":3610000000,"highHz":3620000000}]}', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 'LEASES');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('14752b67-2c51-4704-9873-c5ff74dfcbe0', 7, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":100,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:21:07.450932+00', NULL, 'EUR', NULL, NULL, NULL, NULL, NULL, true, 'P200Y', 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', 8, 'Kept', '{"channels":[1,2,3],"interference":{"model":"disk"},"bundles":{"shape":"any"},"reservePerChannel":100,"mechanism":{"type":"vcg"}}', false, '2027-01-02 08:21:08.442114+00', NULL, 'EUR', NULL, NULL, NULL, NULL, NULL, false, 'PT0.1S', 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('06ff678f-efb4-4346-84e3-b49c61454567', 9, 'Kept', '{"channels":[1,2],"interference":{"model":"contours"},"bundles":{"shape":"any"},"reservePerChannel":0,"mechanism":{"type":"auto","workBudget":1000000}}', false, '2027-01-02 08:21:09.113566+00', NULL, NULL, NULL, NULL, '{"frequencyMHz":3625,"serviceDbm":-80,"interferenceDbm":-86,"receiverHeightMeters":1.5,"indoorLossDb":15,"maxRangeMeters":1500,"builtUp":true}', '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', '{"reservePerTransmitter":5}', false, NULL, 'NONE');
INSERT INTO public.markets OVERRIDING SYSTEM VALUE VALUES ('297908bf-3080-4e44-9ada-4cc4e1249a8b', 10, 'Kept', '{"channels":[1,2,3],"interference":{"model":"lots","lots":[{"id":"west","name":"The west county","reservePerChannel":500},{"id":"east","name":"The east county","reservePerChannel":0}]},"bundles":{"shape":"any"},"reservePerChannel":100,"mechanism":{"type":"auto","workBudget":1000000},"maxChannelsPerBroker":2,"languages":["by-count"]}', false, '2027-01-02 08:21:10.949936+00', NULL, 'GBP', NULL, NULL, NULL, NULL, '{"reservePerSquareKm":2,"reservePeriod":"P2Y"}', false, NULL, 'PRICES');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (1, 1, 0, '2027-01-02 08:20:53.996784+00', '2227-01-02 08:20:53.342554+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (2, 1, 0, '2027-01-02 08:20:59.02242+00', '2227-01-02 08:20:58.94165+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (3, 8, 0, '2027-01-02 08:21:07.957934+00', '2227-01-02 08:21:07.869524+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (4, 9, 0, '2027-01-02 08:21:07.957934+00', '2227-01-02 08:21:07.869524+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (5, 9, 44, '2027-01-02 08:21:08.156449+00', '2227-01-02 08:21:07.869524+00');
INSERT INTO public.payment_warnings OVERRIDING SYSTEM VALUE VALUES (6, 10, 0, '2027-01-02 08:21:08.760331+00', '2027-01-02 08:21:08.785072+00');
INSERT INTO public.restores VALUES ('recorded', 20, 179887805885289);
INSERT INTO public.round_documents VALUES ('2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'rules', '\x8941152f4e996b95de6918655f83303e1a0c3cf14e4e34731485acb64b0c0e45fbf0a4574c4f527e5ab61d783ca7f4505916afef54f7706c8fe7963130f23c0c49d621d6681ff9b8b10bde472a838de699c099362e706dbbe35b8d91b595e424c633cb5d6a0a4165d8a62fa32d8531d292d8ecc5d219005fad5fb740f95ac9cce1f52fbf2e703605e906df40583ef69813541bf5755a1f3108a0f499076a06839b67977edc769e');
INSERT INTO public.round_documents VALUES ('2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'publication', '\xa26f983e7dd44ee890c417dc751cfc28c4046897437b57e154889db61e9bddb8c776f9ddf8d2a32bb43ee3216e4a6e3cf195d06ba8e4a84e3bd12285c6f1031085819ddcf23eba8e2b535edfda106e9e0db2eeaaef3b07f7bc3c39a8913adec635375105ca0bf33f34b58da8b6d67fe64a6d8a5d6999cb5749cd6b1bbdca319f9d63156cc3f9562ae39b54f4141a94410a32791ed9bf48ef29a7333f6d12f13511fad9671d8b840345c67a26451bbf19b9c30eb2fef6cd52501b824906858baf416c7bc4ef44d89b2f943507b980226561859be8f6a6a780f56319864f379d8ddf3b6b5720b0957889b159102ab00c816592c79e21931864d866f4f0769d46a8fd90eb25');
INSERT INTO public.round_documents VALUES ('2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'award terms', '\x88420a70b5b181bf0b74dfe39950ba8797961a71f0d1608423debd18dbb4a31b82fe980dc98df55b53267b9c7392a96392895c69a7e5c3a7206e0150cf7c234862a80b485e87e84312767e5c5f903af34fadaf9740a4d3db5cd74905fe128032ce3c3eef4be5c86cb8db70276d211f45f608054078f202a30799d346c64a5b78310c0ae9a1fe572a42818a762dd9fb6a2465116f6bc9b4202d3025fed5409a00a8c3ca69c8321ca41bbf7d327b8a0e35604d36902db79b5470497d2818257638556d55387bb67865');
INSERT INTO public.round_documents VALUES ('2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'tally', '\xe8114d765399fdddd268ba3a914b5b6a7e93d721e49d124aa17c5ebcaa0302c32e66801cb7792dbac459b8b5dd525b8840ce3c88fa04556916a903fa276a4ff3e7dd64f36eca70c4442f0e935406e4a85130cf29f221aac65cbe1fef102de866b2c1d0183b7ac4d8c69b62312cf5fcdb5aee35d95fbc6bd9eabcbb2e5db3f64084ba4c72706cb4f01793119cc9c3d5358ed22bc97edf995b84ca292d304a22cc0d4bd43a4652e1c89a079334c23332dc3c5b289565f2afd195ac72d7416c1da7dbce341e2aa7a7d93f10227d93d6bf1bcf15b22035f9690a756ca5d98398852e955434e578da6bcf6206b00d5b6032c8e23d682a9ce1885f2002e0b554e167e275cefb665dfd12961c776171538e1d020340004e1131dac55b2ab0');
INSERT INTO public.round_documents VALUES ('2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'underpayments', '\x2caca4b4d5b290a04e84777119deaf2964007d090292f0e431561fb41617feeb49df12f3e82852c0c1f03368649b966f5802818b2c12974edbeafe53');
INSERT INTO public.round_documents VALUES ('2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'statements', '\xf8c45d7ae5fe26f52a9943d9e120032dcea6aeb81e39d62ae8a2ff0771fc6b87b00ac455b623a606e13fffd57ace63fc38eddb5cbddd175e96e16ddaf8c0f7c7487e69e7e42a0dd09797c5b8bf35cfe373840bb4a51e63b7bb76d2ad3145700b8ed2c2e6f683406bae5fbdd71edd945ba12993c95fabfb156fb632983d74a5c7fc8cf0bcc00706f2891c6ce7cf4064371c5181f53526181c67281c0b3fbdffd655ee805159a6ece1ef87a5a5a4e4531310a288605ac54a48d04d5d335a693a8ac21d15a75174d87620245379f2f35adfa22195fd2a0c1fe4c6406ad5578f3f27978d89c5f18e64bf76af3ba6bb7576446516476fbcebfed9a288964c68dc696988626cbab2e287d844fde6e12c99b21f91d8a9');
INSERT INTO public.round_documents VALUES ('2fb8f3a7-4610-439b-969a-8e56e3903ec9', 'auction without bids', '\xb2cc4ee04b646d49a13559ac63722a8b3dfbded1ef55ab8ad64974c516a2b8ce04422778f3f4cec5de8c525337a3204e55a5a0c357fa41345654361c98337be4881ad381e864556e8def8fd9f7ec08c46255fcf6fd4001510894e3d7004df7f1c8ef5283db3393c31eba6e8399acda692d7b608782aa37d74029ccf582f1d91bdba1ba565a89fc4a5f6ca6b08e24e30c29288c23154052fe79bbcd3a00c631e3631fe54ac8b50ad5412faf630d6a5669f6608155b19a29e0e4fba90e4e82f34f91e23134930d4610bb776e4053e78c262edbd076cd2418761c9cf0bfccda3d8f7cefdf8a0e84baa39ebdd3eca72cbcf7b136ccc9c82314c2e3e73732b61fd9a3a790a7b6479b8be30e1eed5b526fb46b164c5d');
INSERT INTO public.round_documents VALUES ('83a4c695-e829-43a9-a33a-340a9ad2b5bb', 'rules', '\x1ed3fdc0bbaeb4e5cf7b05df2851f42ebacda7ef6aa2ccbfc63c83ad3f69d969c696a3ca2437523d493a1393232b44d4c3cffc6b30c0943a746c3eda072a5ea5cc17fc744b381a25fbf1b0f3fb3860db4f40477c916ff696e081d53e9e94e9daa83628fc8b8aa509cdeb1726aaeefbc29fa964d70477e566a6669ed1753ea2d6f8914755444f967e67c80ab9a06b655cc1d5293ecd9d4d7bc9b8eee5fa97056b7d950237ee3a96');
INSERT INTO public.round_documents VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'rules', '\x733e14bac9a5b335df1e9fe9a25e7fd45bc4bfdba3a645d8b659e42684cba80d124d83c5769dc4a07c00ed5355648a296cfc4d778db713c3084b31d589c942ae49a6baa6326f35b9626385bd5bf29c5f1c9a455ff64f3af17a5f9e2cf9e67c71b21c997cb2e9119d49c687ecad1ebc35707eb82b74a27a0a8264b7079824f1eb2154974d7b9b175949e7fd75bd3d40c05c9261b41233c7687c8b32ecff9f1c25bfe6570ebe72c1');
INSERT INTO public.round_documents VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'sites', '\x40e148dc8906ba737afdb10f2c3d362dfee2aad657a84a71c800b96d91aded68fcaddbfe2e92f53a047b5b76aa778b926a5b087460f433a013b824b020345dd50318a7e83169f4ee16a17afe20e61d1e9fc4e0849725303ed9fc57efec2bbc13fb5bbf55c5a8fd40aa4b1fc97f9e51efdebf969cd7be709f38637288ae81fabc8e5ca44292a139bb4c0923d3b19de75d61fbc6af0ff77af1bc166e73db9a530531caa590e6c9c2fb6b4214c476615e130dd5ba6e999d6399');
INSERT INTO public.round_documents VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'auction', '\x49e18287f744ba2118b109bbcad1ebfc3cd103336de96cdc46ef6b78090723bf3db5576fdd4e2f86607aa5a163cc89b88f9aede645e58ba728ddbdcc8dba2dc05c309dd9a7a81a2c4a25b594083a3c5d40f9c29708ee88d22342fd8645808c65f5ff4e78fd84c1431da9d871a6cffabdf3a6054270dc40901f4993d16f4623d54dcc37035464ecf1ceb375cda550b3085ccda4ff16b9ba35a28cd0d3fe36284b1cc295cb064956604b25df5b8b80768df82e29266bf730312fc5306e613a006f166a23d07f4305ccbd1036ee881275d4025d907fb499b8b97af30f843ed68708ffb37ef355e82519944f32346fb760dd08a5d618fbc8311d35afa6482746ac05385d002aa1211d80799af3e7ffa1200d259ab49d2d36faf7ad132906a918f8cdd9b65bb46c830cd6417ccea9e6379392e1fa395556caac8f0a37859c3da3f016daac80456c58133b6dda770f9348110e71490082c42eba03ec2ada140882718bc3ab2acf18dac4c54a032dd59b1f8645cde82f3006136aba4fbd213dfc3b76a9ccb6679bba4e17699a');
INSERT INTO public.round_documents VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'outcome', '\x26f8b68dda61d89d89596e5dc8090589931650dcfb69b12b123085fbd4edc98ce286643e510d8fcdf3a0c9c6453c62b3eac7dcde6fbfcb180727741fe18539eafdf66318633db1cc6933c19902031396cb92a10db0fe6f0d78d1b04ea05772b91e1f7ca4b8845d60aed5e5cba7e177ba8f452f70e00ad59e33c0f19127540f75bb18ecb1e0d58e9375e6325b6a22511eb156ecd010a40edcae8e1a8a73a88032304997359b4b9cbabe68acb3468cf59f53ebbeb0286da7e2ddef6c2cb02b2c328b8bd6d1509b6e072923923c691d8545fbeeee7d14c3c955257761b9e83c3008ae5eda4723499bf51943055ba6c659be1f9e4f');
INSERT INTO public.round_documents VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'publication', '\xc59023a283e2e5a802395edc5bacee9449d9af762da220060e4fae8122268f5c84d258168241adde35cebcbfea5510657060a03b1163259646466321acf4b122a59ab63532ec3fc8cb5c60ec1cd59f33942da929e54f76b43a70b6bb1c0301b2e578720d44574e11c167b4827407422abdde35584a252ae8d7c0866b0e00268c0d859bb5f018b5f63723890da021b5dab7ce58f27b1c45f18eeed3ce002dfab900b955a91e2b980edf16d84ed33297b84131007e87cd76dafa5fbbb97fc8072f9810ea65d9bd94ecace8640eeeaa58a1b4b1ccb88ab6e2049da280c5c36a616952d8e969944b74a9c6cdd531e5a7dceb61f57d35ca435530b443e844971c411e9a79d5f9a7');
INSERT INTO public.round_documents VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'award terms', '\x7e78329cea9323f4c4b97fe0640160482bbb1fc445157d7edb403725d11db62dfb1896ec3a4bb78024b0a87c1d6fa918e5c46c4c682a9263fec1427510f018c504ce7e73a7eabab8b52adf1551c2ea420bcb24d2dc879083f7f8c444d158d6fd84990ac726ab8bcb821a2bb4963c13ac1dbb754132ae5247da3b9cd3a033a3c51e1defb941b230259b69885c92daeda8001a1970cc287611bc360ac29f715265ff9915f564ace39b4e9c799f65d6367bd8818cc71757107d39c3492ce1bc86c73b62fd3152a7c133fec08d1818bddb4c8636999e51c077c763fc1ac336d1f3845410baa06d7592de3fc8f312');
INSERT INTO public.round_documents VALUES ('88c38753-0b58-4829-a5c6-5bdc17878f98', 'rules', '\xb58c889456e7f2f795a2f9c9cd45a3955831c4cf0543954a7a5d29e941262c4036bfbec3915661b9bc7f66eedb855261a5f82eb157572166a303590e6de96f62a2b52e9337c59b894aac54481238b807cef8f8607153fcb5be96b93188fb6a1e3d8375b5ab5478da00e2c33ef9fa65d263dece995d13582a74f2bfbd8f0e852cf18a98a666cd0015f83ccd721eea4ac52c2db8719c7150db02258079a4c9075dd0cf73a1dde742');
INSERT INTO public.round_documents VALUES ('99dbebda-1ffb-4826-bb31-73ff71032adc', 'rules', '\xb5893ae054cc58b5b9b65ad44929449ed09617b5b164205889008032086b64f4e66652dfdf5278362232d4a5687b1af18b7459223cb81cd7ca3a3f49a42d93762be7447797d89897843dea4222a9a55e01d799794fbc880442c24606ef034cb5d0a10cdbd3e80e40f53bb4ed780353158f76f42b3e9815ff4f418c3abda3221e1b309bedff84c4779a8df4bcc5e0ff183452f7b613566857fda624b27a35c752abdd63eb6ef597');
INSERT INTO public.round_documents VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 'rules', '\xbc3f4b7f4a037faa069e9ad927e7e0043ff56673fb12c319374e6e45f5dc10bedf9c3497baf2bc05d52ad5205cf91bef62b97359d3fcdf5e93b14394469423ae110436fe143a966c6b144cc750ece5fdf19a7eaebfb7fe3b6ad83453232199bb8f23fd337a8d26747c56d4687f7a6f7d52227b9400141920ad4a6a30960c195cfbeb6801337319a5db806e33ee77b21106e203a780c173694162b6b5088495ce8269d8b3b1f4110b4357bb6b8754b60436c7eee925417183ad3dc7b6b1272e6cbb1a0dd634602b0ef151a6103d6dea0bf84e944d50a628c117adc737481c2e1b7da76a8153dc61f43f25ba48bf218186495ea9421ced7ad8c1b69218a3a38d');
INSERT INTO public.round_documents VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 'sites', '\xbe7929faeba118a8e877b2966135bb4ecbf18530a104d03c13ce20ac2cc914f4f2cb9de07ff1b5505d21d7f6854afd37c8b6e27ef4a2dd4ba6183214a2c348d8593954ed7c969882d61945e231553fd7bfaef676dfb84fb129796230d5bb19b071b2f95c70149136fd43179dd1c4f12205f799a47b97451f52a3da78775589d0de9536');
INSERT INTO public.round_documents VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 'auction', '\xd5029b45982fdb0b6542561f444fd34a49099eaf09d4cba88c716f559a52cd207b523e9dd376ad1b5d6461dc637a28559dd6e6b185edb3a22ca5570320f5b51cc5f7f66e2f7eecbb697e722fabcf48528e5e0cba8809bdc81cdce10675c941a29cf0d01a5d80eef2f53898459f08755fe3787d1fe5d7ca492725c2cb34b9b71425727cb872d951b07bbd714a3fb78071044556cb8ee90c359de65b3581954b0005b74ff8df50872a522074841ca9b1587fe5dcbc3c371ce619b536c9dce791ee4e7aac0b15a6c000e93574bfab54e63adf32679df8b9e0f187ca8098f11ff6b3df605a4e93cd123c83da00115cd0a7f180e7f6159b7342632db445b379abc927764a114aed6c5adb3c1617e03c13ac96f1bc284b9297561460c32e15a1ff496f6d1f8742b29cb55f0838642102345cb299c264cc75b1d22acc1eb2b6b042003a827661717b37c55a326627da0fffa44f7c519dc49d9cc92c05a9841b91a79ffbf50561b500886b747607f02057648c857e01a7797bb14be5f974def316daf49703bfeb7a76c2ed868e4ece9999d2cc98f00251b3ed10fb559fee4431dfc702c034a9cadcb978ad926ca74843ef15db393181f43ec4e4d9260f1162569a76e07a8e');
INSERT INTO public.round_documents VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 'outcome', '\x5ca1d8b2f5451b32c7359315f2531da3e1d81ed47a50644530d553d030e5e54021ef36f48de4f95f5ebf02c3924b49aba5725b83320ad96aac9dc85dbb134481b9bbcf9ca1b31b414d2a13809885ddd1855f1423cecd2ee57e089a04c348ec550d18c2735bce791c8e537e12f96a9e8d915485505c5e55f03535a44c99b117277352691773b005c599e4cc8b6c9210aa09c8eab9c20abdbc5ba2a27d14dfc711674cc5f1b451ad4199847ed0f57cd42e26e1b5fce9d1524403e5038001e0e2a330143f820fed4dc46381b4b53844abce6893470e962b18f38daa1ae435324427104073daf10ad377e9377435d519cbb247162f952596aef66ba0e675cb63ba0ca185d9dc36f42428513fcf7f496f79da4d2d4e46bd65d5eb8bcf2d002dd7e6');
INSERT INTO public.round_documents VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 'publication', '\x950441114356a444c2404b4f76f9a60597cc1a6544f5fc047019bc70abd9a50af2581b20930358819703f2a8568d3e11c66d396c6d345e94e9427f32d039b8eda21046a9884377344ff994cd75601f9c6d54c68f9637518607a32ec0e35a7900a7c38f8512bd1f126afc5e7ec8401f81b9f0686a193267e83bbe5d08c42050fc309cf99d07edc7eb44eb995b8aa7deae439042360026c1f2b96b791c7e3c3451b5ff7ea31edcb968c1a59eb214523d8e626a7b4176e916165ab869a37c97213686f6ab14ce34de60c09967cf602c28e31ea99bd79ac107836e237eb0a6ecd729fcafecb16f4421b80492e505e47e780c0f68974e34e272d71bb133fab93aebae6019887a');
INSERT INTO public.round_documents VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 'award terms', '\x45bab02bfa4b2b6b948c3099f479e622a4e765e1e15e5d64bde395d0784d19d44e47ae551c345173005e5104e951c79b36ee8265b8ea97a0c252c66eff71e52ffc7d118795e63da122243a60b967b3f691ddaa6dde50f1b631630d6a01c5fb637ff5d6d0b4616afcd4c951d2062084c1f95ecaefa6958a0dcfcfb075f6e4863dd72ed02a12bac9db40ee13d71a78f0');
INSERT INTO public.round_documents VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 'rules', '\x7a829ada4678556dabc5728412fc8979771f4a8ae4429e05a0463cbeb126296855a3eb047d740e6dc28dfa27709a09e96191ef66e58f02564cde7783adbfb12f6052895e30b796791103154e50a3941bdc43bc32f898eaf14234cec5134e7f3c365c720229d9fc0f0e8cd95a8fdd792b2ab3fb74a4f0d276d0a815cafcdad40de7857d95f419f17c9c0485eed2e8660f0861f8b7eaf427be2bf5b74a69bffcba7b5d9d794acb7d3b9ea920f8e069fc223f0f792c78e112078d50e36d102fe0b7ae22ec4f7cd8a4f4af73c0331141233c38e78392e8ac40d663e50186d1161c4a8500b24f32a33988fc7a8bfcf708b7f6408f03e1853e7baa1ca4f43b5f3555');
INSERT INTO public.round_documents VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 'sites', '\x8a6b04af102d0df00e78be787ce3ac2554132d314298eab810f55fbbfe7f7b329748345123e58ec05e29feebfaef4378f5900d78b551b6e7f5a61b18060eed9360dce34b675e459adaaf2dff8d250f72a1045b7be3f9b1f16212fd3e733dfe1c5f6136c896b8a0bd7bb4fbe79bad2497d6bbe72bc2756b2448b516943299ba5cfe9021');
INSERT INTO public.round_documents VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 'auction', '\x66438acf5b49fd7ed670bf0da49612e25e2b8f8d6fdf4c325b8c4eedbf97249a4dec49182b15079382ba7c3fbbc50a66377c564f598541f4f02251c150e8286c16ff8a2ad23112f905dbc2959bb29e188968c6f7829f8d78667c4b0f01a303906616f460fdbeff7fec0a1358500ac2ef0759b08f6d9761fba7f922bbbb3dc45a8a7ecc7a1e728de0343f684068663511f6fe1407b1324daaa118490e6094d9cf84910e5fbad7ad24297e3cbb978980e140e538108de911f31fda0f7027c9e434c3959c30297579e3de6ab4ab3a0c01020d429abf4f7a21576a19cf1a2b22b0824fd53cc5a08aad6c8838c9fd6cc3814f5912dfb4b4b95635ec7a43799fb83d7f2c39a4f38ecb711f808fccf5205e121b04fa6c05c11bc5d0004da5adf9930ec102706ef0728541c50f3650a34dd1c8de256e0d1fa15fb9f5152c7b6ff0e7062d3836c945eeb379beb80f027016a3f171df8ee18fede75e2b95728b9af937126fe6337e989edf7d4c117375af355c7b4e011b49de3c18fa012510bfc28e98970537c91bc0997a81f941193c94c5be68665c34e35ae6bf343acabb12a1135adb9f400b904b7e28e85bbb014558fe71a25ca46982a3bc6b10c34fe912d2c5287d14');
INSERT INTO public.round_documents VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 'outcome', '\xbdcf97eaf2638ba5101a6c1dd92f1db959189df0742156db961ced4cd91739173ca7de4c94da4927f51104c0dc6dbe150d686c4d43bc6e8b3fe5d577caaa443839a0649d2d9ee9ccc555249a336f99700a4880a77965b863ad9b18f14670638964ccff053e9c5224bd22e988291a584d4017216bf62f2b44a844942c95121eaa3f75287c7a33f9cf1af7839b38890a823bd1bc169445ca1f014db4de5236fecb5c9f3c313f96eb01d23b41cf64b5a72d7fa5648e4ebf318fb8eb2954132409521b61a77263de6a86089ce8dbee9ded4eaba5d7b2e52e5df394d8cd6a975e862f20f698a59f3d7403b04dbda20efbe658706a070a05acbe6b75046c76fb78292ec3abbb1186432ea9f979e534f8ccbe');
INSERT INTO public.round_documents VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 'publication', '\x60309d041855273282d96030a012481297a2fc8fdc3c36365ed1345e8b4764feaf764692c003728f1d0e5a57d74162e8e8e22815c389f9eeb1e787bbc9ac9ac7e1f178ea9235ee24b6cc7332a1d6965fdde795cbeb247f3c6e5a6b568e6d2fe7d54b8267fe45eb2ccabb0a08b56537e3c7bbb2466358cf2b4104411481ee2d8c6111a2cde193866795f1a2f2243d1e675d8d86ce8d3c0971fec94937f30e25967217de2fc459ee4c711379ea338fddbd901cedd506870ec5dd6a12168a351eefce9a1a0c39a211aaf00156a6fc0f8a095c24e10559dcb945921e9a29ce26b5c95ced42269e5340a6f54a80cfb4a9066acbc65c85e256c13cd1153da2fa2673fe19c22d49');
INSERT INTO public.round_documents VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 'award terms', '\xc4d440dc8a3b4a492891db1b56a7f523ee1d6ed1d22c18e05974e0bf485ab84e3956ba5e2a2cc8677447e75e5c7f0a55f5b05a28770a6165a1815a750db2d4ffc08c18d37e1da2c8731416b117da1b637b64ad202ab4fa891ac99b35e9a29c23dc6f4341cb409c3e1d82c163019909edd2886f8ee94b79f78e2a71a651e7bd0a0c765863503409f4c737865bced5876512629c6054c74144dd4daf065d3cf463f33049325745b27284ce92f6dc5191464ddf95a2816f09429a359c4a34cfd1c8aa595b794371763e26b5ed9b1e7015');
INSERT INTO public.round_documents VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 'sites', '\x8dbd08bf6f2ef239d5b13e7396705f08cd4c05d2a6aee0e7e5603d23e6cbf37ce67acea418f1b277db595c69ecc18d772ae6b74f998f521c8d89f9fb6d6280d0ddbbeccbe832b1196f58c37ac1d756ca3a083da6f920624c899ca1a43eaefcb218838a4b4c9bb4b2066ebba4ceed12ba9d4a5d8f9c93c58ca1e10aaea14c81686981cfa2a9a00026eaf66cc02eebdbd6a7f1472b24234579a504d691ff5dd2eebc71ecd831be0ce593d46e34dc30416b017effbc7bc3ec3dc76f000b00daa14267bce5183720a5b2dee67e6ed920f37259fa0f96e46fc2ab70ca5fe7877b9af6c41b27396103622b2fb2b0ff1146865d');
INSERT INTO public.round_documents VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 'auction', '\x797ed4f97f7e9ec941d1c220b0d41367bec08cdab49f8c25cc33a290857b3ed998ab4d0378917987932c6f35a907050a20e0c3f6c4da1fdd19f25c89c75aed40d6de3d6192b1bf9dc7e2584468e301ab9d60247fddc80dd92a65e11a14e302a4e96da00143ceeacd747452a048820cce5dcf92c0c3a005d7b051623ec3d5b7169fd3c8af01dcd22216310213cccf9cce4cb2e890fd8a3bce4e9b80da32876ed3f100d7bce6eac18a2f4141ce89712afcdfb6849aeef4606b81f6e3ef449eeb6e5bfe1f500d2173d4496a3690c8757934a7937aa35be6937bb4914d1387f0d29d33f5daf1eecf52c59929c6e11045bf74b379aa6d930a8da53d4fd5727bdf2f42914dedfac8016508908c32617f2ad9f3cdda3eb2387d1a14fb66f63f8ce041be1adfce7932dd31cddd4b20f1966f6396f95b61e4a120d0618bdbde008e1fbcf8b28554e8727d6e0adc5cac6f56b9568a92800b26272268bac5b990241799d0a46e63884febb0043988e3f22d533597dbcb7dc7af72c531d9c06ae523037b9776d7353236c464a3429fabb47b4b0799a70ff540ecf4c838d8de4f1ee9dfc1850499bce7e6fbe08bc2bf34a3cacfc1d172b6a4514a37ee0fd524d34936e58bd20766566cce65257574d999606352b84b37e68769cdcc219f');
INSERT INTO public.round_documents VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 'auction', '\xa9b94ae10f51f0bd3ea585084fc6adfe89a8edeeaaac0d7248fda0a6eab4f40fdf608d3b25cbb6ebebbb1363439dc5fa444da948c0e36635ff1e508c15b9f83c8c4f4f29d1bbb6fb024c275b235223c1910655af7e4714cb4508fd227fa645c9a54d6cd2c23a31c822db70ee5cf52dcdde0f9c0a59a98794f61406696affbcd7795ac09c7119ec73f182587f892d83df8b648fffbe3743cb38b5a1a15be1aafd85bf458b73b924f534741e0fe62da620432d49ed31a92d05e9f5ad5a8f7dbbf0d2ed9f4a11ff04a28977bedda2852a9a153693bd6be2183c161ae654895eff740f308f802e1f274d409612c379752fa6321dff9a899d8e65578cfbca80fc77e150f237286e77405fcdeedd8b3ab8f81f11d7b67b8117f993c9b41e1cc73572242d06004285c298afad21f1df84cf2f2381ae55990fa4e296bf6895dc2214e47c3dc2f759434b5176f0d1dc30df87039017550e8f0e5b6b3fde880d7d875556581c68c4e295d60ac4a71526931b91e9201c11064658747ec9b38082803f0d6f916772d5e373fb6dddd6f8fadac064835e3a484962ddf17da3ca344758228e95747e4bc349d4e0d5d128b2d9360e964faacdb7b35c886c10be797be92a8d948cca467c46f6f265a9d35da145344d086e290650ce18bf54c9489e3f');
INSERT INTO public.round_documents VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 'outcome', '\xeb5303de1005076050f7ccdca6232c2a428ab0ccf37d00ec23930b0c682e808d8565bc916d59dc127308ffb75376603dffe245b8e26a7b03c74a4a719a3d5d58613a7fea02ca17c5c3132c49166c6ca6e68ead2244e605bc7f9833d62c7b0552ebb98dd1cbad81e54a0b31a0e88dfa372fff9f64a1284606cc0132699722ab06d29a729b45b92e9a5a88bac6170f75d1ea7442cfdbbdd3fa8cafdb85bcd002f41dafa98b823e44d327e846e4d14382c83c252a04fa50166b1684870d7a32fd811e9ddd2d521b0a9d9d39173343bd05f74cfe362ca6d83dd40d3ca4bd8be693c288b25c1ed01b90f9e7a8bc99e0d84ef0f1bfef71ea149395100724436210a505f5f861a4a9208d6235c85f2542839e0cd74bad855050450983fc23');
INSERT INTO public.round_documents VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 'publication', '\xf8f8917cc6d1231a4257e9fc0900c80f9ed1ab7a0acd7d90bb867357a455d174e65fef516865f47ac6884d033f4b318f57a5be9b86dc4ed6e6c218665f1156f54e1cf1d48472bc265a1c69e972426130045184dd38c69e005b8ae15aeba22156b9e3811046e6d731a4487dfeafc318115d2ee585e247368c048af6df889ad67d39771de6f3953bf6fdafe0d0cff46dcf30c93d8e05556155df632f573dd7447aaf6d42a5ff1cbf26a30f100273196f18d37079c146d2fb788cd0912651f2eba2ba0cda66c9cd591fcd2c81b85315ae5892f20af1d974b4a6de6c7f75ef61dad643329bb24f1f3496e7f40df41f907d45e5b27b4ed2ab72dd2fa327c747ac715c00efe6');
INSERT INTO public.round_documents VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 'award terms', '\xc5198bb59dbed657dc6759fe67c28003d191d3171019a7bf6af2071ff12f9f585ce2aef2cdfc809e5842b93b85d4c5424ffc1453df9ec163bfe57d0a8fe75dbd82074d3dcdad7af82924abe11dd5c170c77d78c3d0e0d2bed1561328df789a4595c1408cefe9ae3a764210a6d505ec592c5f0aa12900d6d7d43ccc7ed044df7fabfeac056dcf58454ea51a089e61be2a0d921b6840725c3377a59535080dcffc7697d1cbf49f53ec76883075cf7120f6f21df111986746821719470af18adf03b2ee2164bcf7194d7ffd1e4b75734178bad555bf1d1ee18be24047fd4d24f6e975591d1e991641218c53ecb446d1b6');
INSERT INTO public.round_documents VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 'sites', '\xdf48b26d9135376caf1f8b0d7089c139ab440e3440a952557d102c5362206223ac02a2118522a73345503f4d10e6d9f5af0086b67a640330cde952be1ec72e581e27b28f6841e19f0c1297e3b6ab22df6a8797cf5070ba8dac559a70a3deeef96423517bae57c8a0dceb27cf2a14b4027769bb086399aab7bfeee7ec5183abf7');
INSERT INTO public.round_documents VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 'auction', '\x782c963e22fdd7e19bdab4604af48963b973908a4c27ef51f126096a0ca799405810299c4af582fa1f1c57c4b0c1a93787b39d2ea6b273635e652da5df1480c18a296b3a6d9b681f838ac025fea909c86fed60d358e5f3d1a2345957da0f0ff632b70945446fca76c272b0323567ee1afa5d26de213e021daabb96cbe4c226ac4a0404e5afdf67863abd71d6df64741b78135f82522bde5ae11e9414a49c39c1389d5c44c0ec740e3693e29031f1a3620c13e1dde398a50030f9fdc32655d498a0d808ef67b19781700998617946cbbd9c34b8031211bd3c24387838a6f40d02c4507449923950f76f90cf2877651a4b9f553beaeaadb32c93dae137ab669fd2998c6ea052d486104b954180b78c52bad414bbd9ad301365dd516422214ff4f62c45699fd6d06d789ddf1d3b52462be09574d7ffe68e3e78d3219ad0db0abaf6110a256bfc0bc785d6d3e9c59d2126b3cdc1e2e646');
INSERT INTO public.round_documents VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 'outcome', '\xbfd98eba24cd15f75a0f499195977396e96f6cfb3165dc3cf46bee8b1daecb3b5e0fd2657e3a14b241326468427e47f2ee1f0711e9607f26a94ad3714e54e2ba5f13b7717825c28a68461b9574247d786058ac63fb101af138885e7c77cc7481a98ff7e6c4b827f1d0f48a227270f53a743f3264c4ad3d7e5cbba012f93965ccc623a20e0cbb48aeec9cb0cc0527a46871a88d2119daf89dd4f44124c05e47fd023509519598afce9fc27c3c065f41aa8c3abd45d35ce073355a6a519764e78d3a8c49a37bec2201cfc1ac4b943e5c32508034fac0db185c163f204d44f621c277f2b8f1a40fa256a0e2ed49');
INSERT INTO public.round_documents VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 'publication', '\x2a281bbf2afabce8e7701e8396f65ff924634fa7be50750822a8c9c4f036871c99c2405345a8988f6cf24e2affa3a96d6ce65c55335f24c43e2c309b4a9dbcea36fde0a1acc25f48c54eed4be22de1b78007f54905e3f1909891bec8751eb1cc8af2fe979ef213071273cabd3a8184ddc4da5b0c485169aba6fbdd0c6702d32dea8064879ce1991dc9d528547159afddec580148b3d963b4337b389e5ad0f356328c99a9099d4c284f6cd2b5fec6590c2933e4e50d6d6c68644868ccce8526807e5b432acca6095542b8ca54770ea70ba21db9328e11fa95bef6895e00e8e209725523db86373e1305f67244202bd1c46c39bf675321a660f5b341a38fa723e039335168');
INSERT INTO public.round_documents VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 'award terms', '\x55e0bf079fabef0252de3a123f200db0cc6654600330f1fa958bfc50492c6c147a16ffab81342dbe81c61eb2eccee404fec085a6433f33ec5aa316d0078b16d6d3d683c7091a161385a6ca7e13de5c808f643216535b1113fb1e487fbf619bdd28b08df608c577cade8bd691d8dda00e2d028687bb81e079c67e048b13440283ffd57844a2cb01c7e563c6e4099478f0bd3f1c1dd4622bd4da9a293921f5032565ab52be7f2c5ebfc109e0d8e60c661a6b8f7f577e5e85c53da6880e27bfbdfc99122062ac231da99323526d0a510d90ffaf5715f286f722acc25b30000bb42b65f9161a9f76');
INSERT INTO public.round_documents VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'rules', '\x9102ded67edbfcf04f476c1f25c562a3f0720cd5823e8486c1ed93cc1c9208eb8dae8c1909e83c88d2d24cf6d364d19ae7dceea4fc920dfde64be7e85431f288b79bb3d6b2fd04625672d28a5838085169a43a12695556c237bb38f42b576aaeebedcb116e99edd767c2758ee727535967ff8b0bad5d997a9a904282eba01500d5574391a08b0dcbdd82e734f06a9271f33701e304c8076842b2913c51b8c2404dff40a0e3ef65');
INSERT INTO public.round_documents VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 'rules', '\x55126a3a817e31d49a085067f318eea4ea42e1b48293c8c19c47ba31faf197ae48dc2ecb45a5ef2b820ed5dc6f1a6bf4760956d0dbbe3c6971c840c8ff98b2b020bf921d6e13cfd0eba273db2dc5db8adc98c5ceeaa3f8b6c9ba3b3a1f54ceeb9df7cad2a61dc35c3637f9ebb3f7e37b73b1c2d3f7c2002f08637d6f61b1a83947e67fa909df4bd85c711be8cf68ef56e74407873f6c765ed0d9b05cb68795deb25b88c4c7ddc73909d308ab24830da933280d4954e035b34dc1df4ff3c42516f2db09f5783218dd2d75fbf76eacb4fcec82b7dc5549374b832ec6688fa3bfd2e791ac44201f888461');
INSERT INTO public.round_documents VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 'contour bases', '\x8f55047c080cc799c7d93610fa0c7aa57ce494e7cb0b9f7733fe2bf74cfd0dcf1b6db5d839212bce4d9efffa6cfd506dec5524c81fc693f6916e36c7748b2696c76fab5f14c744998e494a619223fa2f6a005b92872ae839e920f97a837477690e0942ad609e3b6b664cb1229859390e9dc3a61601a1865b4f330b5a326045a2974c701afea04d08dfe067a17190d763ff4cbc9e279c430819f1a956b9b57b0ec11d916f44110b3c982cf25916a444030e45c47a429d5bb2a5bc515302f8e30bb65ab62f53aab40666d79c0e4f08a1648ab48a8a76a1f40ee5b71d338a0608d058690bdd89e85c52eee9dcd4a26aa9a790e57d6ceec86a867f40f645a256206f1258349bfaffa6b1a0946c33c1d1018089a372da567a54f9f78abee02f9addcfd976ce78e66b6cce810532f021aaa9cf107ba98671d8516ea0ea505744d05fdcdb5c8c501708d7420b40c24e0836199b88a80b5f4cf28698353ab6729189bcd7b18d');
INSERT INTO public.round_documents VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 'sites', '\x52a689bc235fe401222c72cc6a765cc6f7b039e263c204d6298ce26e9fb00baebf8d9e132b6b07233956005391dc847f3ed7e69d9ac3e2a1011d9445e9c1f96460c7c5b897542a69e33db2510090b70613235a080ecca829e51f58887e1a22aa6e30627b25dec0308c0c1d47e635e4aa7524b3e8a04fe3009e82730eccc3f74bf9d5ad483f8ae6b2b27d9927e9b7472285d0744ad6bcd5d7eb61feaa03cdb3a04d202286c1d3ee57984904cc1b24f1f7818a8af5693f7b5c7257a154cc5fa4a9ab30b0dc903b0ec9ea45781b8a3805015e424f56d9f6215ea6ff6f24e19cd88cb1e60c13ac6d77d4771c37fc8ff7b4512554b4b1292b3809d67a901169e13d9ee440045ccd3632f8c5836603c037b788e47bb6a4c199192a8d766c037d91269360cea151ab89a93ebe69a556a85d8f2a8c0cd7a743ff81aa5b405ae07692d1c15c00ffa57c53b11f88a86df1923a1b3db4ede7128e2085c6e8ba65be63752a2bfaa64ddb24984f573b28b65a1defcf8b67d37342216ffc7cf32d9e1554abd6dbd376fa6acff1cb5191a7f3aaf6c388ed84f8dcf4ead135600829eb73a05026fb6c0610f872613a96e5f57c7b70acdd073bb2186b707c806dbb87aca7216930f89f76c80fcc096019460383ffc233348c0ede28d5ca45d7c560721e5ea965799411cfd8368c7ca0f8dd7ad938a99b95189aa715b868bcb55438fa4eb4447802553653a46a592181c7c823f7eae03ed70fd2cea95a545c88f1ca0d25d9f2cc36f2a75ea6edc24ac728c825f1f6cb9433f1451f64c346a45f86565f7a67b5cd472ebd6c1ae6ce2d196eab891cad512296bf447ea71aba05d4196571d428aa37a45bc29cdf765a9411eaca1385567ad532e01d9107c230a462e44f65d99d4b8b83130c48a385e40d8769b6758e62d357a8d7f902a835276ccfe2d2a1e75699481fb2afe05bed8f7433c87b858276f7bd01bc576955fedca07fdf171d40acadeef570a36d5080af8a1971e20ba59186685c828252fd126e04dac987f1ecc22322ccd1da22bfcec432a04743aa0d7d08e9bd4af420d2e534d338853ac4ef71991aa37ff679fafd31ed88785faa55a101b9a6fd619f4bcccd0d6564bf452fca8a614be606a68633893ef6103efaf583d28e4fba05ffcf3a8d60e20fc97a864b1549c4a0f7dd68e677da0e21f97c51931a88db7e16557ae0f49b3d18b4a2fb9659a4fac1b157bc');
INSERT INTO public.round_documents VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'rules', '\x490f10b70f025c6bcb440424efcd4765d81ee496ab251de455a6627a4705b54703c0d098f9a802133c8e4628f00b3439aa41d346a59560366a32ff03f0c5015fb245848a3fce5cd6d30cc2fa8fb4599876bab2a3d7fc53b332c5c8cc9d9b729093f9a1a9e3906844b72f2669e60ef683a9579fda656bcb8caccb9c9480fcb4b623ddc319597e1767fa63662b2b6f57efb5cbabe433f5086c81954d4724c3074b0e55dfdf4ef8cb5488ac7da6acbe02d95b8f54bd62b103c899545e889e638db3b9b9cd597062a65df40dc6b70bc9e91e34691123ece0e8b6e49f2b211abb6a83308fab872e65b983aa8e9af33f10efb6629c14f2089257f8f1438bfebbd5047504f656ce9c6c3aca47a65d832685b3e07c3a705938ba0fbee6f4ec9b090f1c5eb1cc0a704efa9941cc27efaa555fb267220c182c3efdd91d37683d1e36be969c069b2d02565fa9f506000cec6c3eefcd3163152d3580228bae7f533a1e421997295164a3ea1d68806914847d4995d6658ee0ffdeea44eaf2e23514511aebb704efba43957260bc025b1822cd42c9f5e12a230ab499794c422f1ca6ea2bfce926e4daae2ad654f4e91d56e39381b7b4d8b98c41f1cefafd3553');
INSERT INTO public.round_documents VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'sites', '\x037278f759afdfbd3321b49e10cba64b8f46a0d3df719e6af4562785983464821f8f93a42bae7e1b220331a60589dd6bba475b0811dc40fb8f2b68c45b316e93595598e9b5d38a89e1ce8180ac099b7c7d7647acc3506838336f354d9e53d478d7ed7c932375363a193ecfc8515df144d62d167374d832a7609205a0f848a359cec3cc4c722eb939ff3812936457b203b75d6fd6710e600fcd95c262bd7ba49f24fca5d6c4d50a7aeee4768f9bd8a72bb6acab631235ee34bd8206bb3c5b68e9d742e9');
INSERT INTO public.round_documents VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'tally', '\x69f5aa8dfec3652330e72b1d2f4c15d67710de47a6f8009579a7c8de4ef0dee25187be366302e0e1f2a06dbf2a518d499f9d48c9a620a963c22f9dd5c08f40d836491d4a2da299fae86a3e8b9d6d6d32fbc10517f390dfcb7d56ed1d6dcbd9766e4ad05afbf64a6b63d727883b8dc751adf553817912853127525a239bae682b22c3cfb615cc4fbbaaf526d3c21ca869b25fdaade1889d0c332dfc61657096a349f76e8b4074d813b938b258433ce5f7fab833aba232755c01f337918e90343f3819309a8c45581ba795b4176baffe6beca41f38726928a0afaa726eebf30115879315d49f0e8ba7cb2b24c5b7507e41cd5a7682787b92e20483310a3fd10d91e139cc9294f4aa923b1a93822cc83c75f71599a7bced079be638aa64c2d0723aa7c6c19f5fe1fd7412f90a1cadade7bba6e23254c176fe09018b98831cc67732523546b4d45031b3d25ee147da5440b240b92d4b669c620a642fa1f3');
INSERT INTO public.round_documents VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 'underpayments', '\xa9816460fc4b7f79adbfb70e8aa782158ac104f87153c2436cdc9196a110865a073ac657f58c1585fb92d02ce07b201723d0245250588874f42ac734');
INSERT INTO public.round_documents VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 'tally', '\xa3b62136d05ab656579a4c8bd884fd6a42104517492aff231b8831942194fd749cfd58f00d6e523852572ca06f6adf648dfdc44fa4d7a0fd06cc09f9b179adc58265a0023b541242e345e9e507d2260827856a9c9fdc3a343210ef6041bc42a9067783c870dbafe0d08e4d1bf33b626e27b2f060af816c0280510b1ca559bb0e4041215c043b7405fa824fbaeddace65aed504c015feb22d735024bbd523487d99f3dc60df3852519680b10ec49d2d64deb5441ea81e6f90cf01f9b96b83f8bc40b2a8f57ef028cfe6b0302d9258ce0a319f98fa9595ef9be1e14917566e1bcccfda952462a9abfe55bb1360b09288c886813102ccb2399a075e1c3dc41916965c036c02d997b8fd1be2c17fa8f8944be04bdf0371779635f4ba90259747d2');
INSERT INTO public.round_documents VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 'tally', '\x229a4981f48189b8b5c3feddb2345450ed3a014622573a4fa17ea64ae7760cc0b03dd3f9517534be1ef381cc99fc3595c13047f702b55295510b0120a45bc901ef757dfd1c2e3f8a0cb8087b1bc71de2489158da709df822abe0338f9f00701a9b41773122487b8dcde7ea39a295b6e12cc3964afa6d9c8d77ac5d4412235a8906bd4e423775ef6cf173816b6d6d713d715f565e5138ba9601e9b64616904e438478484f2729c06a0cf292065f2ff320e3087e3d9a9b60078894e86c7ffbb0f483afb926cbc8ea5b6ee95caf65678c8648256bfa922594b34071a063ceb7101d2d5442489194ee9c62eacaad6c26e5199a2228ca8998c44b004526b3f37dc1fc6c7b88abfb675693bde46819f2cfbf6308f7643ea563b4aab4db25c0e45094b27317bee27e8f52c36adfe3b8f85f8becba3724d8c0efd06fdf9def9e36042522ca3c1148f4349dddfe91733c8c3eeb3384d3bebc5825a1977cb7fb9d8a39fd2973c4c3');
INSERT INTO public.round_documents VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 'rules', '\x3b3fb050e4953f99bc4b0827c85a095951176a3dfacce64cbadd40ec9ae1acf66dfb6ef0c22b62f6869bb3bbd90697d233383d441c5860d8b87a15f05d6fb29b9c9b5406a011238f997cbbccf4e0e89049e8692a9de76226d650aeaf9ee0042544712e81d82c030922bc9e3f00d9d0ada8a4298ba9d5cb728be5f32610b90b98b76ad804b8da6a44bc68a3134c342409fe6ceb0a2297a108e0b5f3f89731cb489c2413b33f05');
INSERT INTO public.round_documents VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 'rules', '\x66d29468874c013707a70783264fd1aadafdf23c24ceb1b63690b0c14178902bc971b4abb66e5499fa31f1246dd1dc65b1e059a7db77c64a1ea4273500fc052c34cd6682772079a010b2aab8d8d819f2616eca5d3bea9f50961bafb44da51598c18590c56cf7fcebb0d8b76098ef95a6a2d11c17db428c9240d62dacb24e3783722605e9989e5d86c0435b1447504f3e66322fe6ce5c8acc1661aef5ac64ba6e59352b3666553e72a6da547bdd23149108');
INSERT INTO public.round_documents VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 'sites', '\x735e857d3ffb7647e0e7933d4b3bed548fd541f99299a3d88136e2d96e629fdf7aaebb39f092603e073316945faf55b48fac81588b18040ced756e7a43fe31aa8960ea87ae63cd502c1a2b0a7cbd9330031e2cfbf23a5b51a26a0dcca2edd3431bb46a424eea73a7a4bff8750dff331fa6a1eda4826f77b842b03deba3414cfef5b7d077f3950fc6f1a81e16c8ef8567ecb0f662fc2d495b53813eaa620f3f9dd1098ff7d26332e7ebee3c42c4ce5d819ae541b6c8df096a7866cf061dfbadee9b4831c070d70ffad799b000496f589e7dd7172546afb24a188ea12675226d599077f623b6e220bad8bebd351a63f618f1861147fce16bfae6dc96cc60f7');
INSERT INTO public.round_documents VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 'rules', '\x29927f50b0199ff87649e539435f1add45850250cb86f64eb883c2a99c3764034c3e464cd61fa69d1a8681cf1af565267dfa9b49706e53eeef8f2175c243e1a687e71b9b81e43e0cd25659e7cbcd8faebf0177b639ce6af5b0a7d419ef7cdbefaa41987a1974d7d07d6a1a33d8b0aa8142b6070e461068febd98c41d2eea7b6fcc7a714c4da87fe0ccf7fa59aeeb5e3ec09d57547baf92f39ac09c7a5ec9986b76d0314b033a');
INSERT INTO public.round_documents VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 'sites', '\xecc76f361ddbe7b41697d3de0409b588647fa2ec8c5de0a6697b67383cb732f5f8556961618d7831b663fe4fa71f9d457ebd89c0ccfa39359421761a7a8ce849fe9f612c6540740315f844eb9d3669d48d8acabd1f89a372b4a7d233600531cbcbdb03c84dfe52a81e18a440f04662264eb052aa893dce78eb109f2461072c72be472dfd6e762cb7fc6a18ddf720e3f41e850490b4f78a8257e3d26d68facfda749f8487529ea5afc69034d6968832fb2d4e5397a7b8a748107b7aca15dbf7e7deb6');
INSERT INTO public.round_documents VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 'auction', '\x48fb4bda1b5dfcd9035986e5e762fa76e60e3d198c2448cbbef0ca6c315ad5d857d42f52e9870d40968ac524268fd6480e086541b4ed6b5e39f9533b884a699521066707592d839b61fd66759ebde50d9af4278abeecc36e498902b4a36facb791fb5bd43facdb47524587ab4f7887d611ee2c60586398b3133c76b5838d333e4c29632121282fa28b4f9bae93274b0d24eb3b57311d85979b17297533a2b2de95831005a77a0eb5d0776a77ff15bd6c5de8084bc4b39ed642c1b862523b7e9f8a0d94a653d9b9c4eb28673fbe3f21a8b696bb65a1ea83a4d17ea2d3026c1e6e1c729d75cd27582588f3bd4e8a3862f72bd2c90fc5953dbbe9f553cd51f60591da3bcb6512ede135a1cf9df55e720c2e2732a02f7031f88857ff2c27e17995d78578ebb9bce3494387f30493e01445d26693df4ce48f0417a918e21248d1ab8e4e8f2984152e35573a481d5ffb21b2070180f581b19c3a7796c8f64fd154a4e5013d962a197ff09ad59776d9105828c8cc868e8380643c38c66699e1909707490379543e84c30f5e1bee9c655273baace2997d1020844422ece12a43651227fabffb6c00739b531f5cc95f3431332f959ba00788b1334049a90147c532');
INSERT INTO public.round_documents VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 'outcome', '\xb6101b022476b27b265c6c2f02053dfae4c5fea93fb1df9c73438487252c93ea74f0c910474ed237dbc8bd40f916a7ffc2795672bec6d288bae82c42687a5cd0b1a27574140b5fc26e0666131694f3dc158a4dea10ed54e79ed6ac6f3654a9d727e14135c99b75d1fd08fe26c74c9f760449ae81d99d26e9ad12ab14c57cf84c04f647141020f3145b3c2bd88a8f7e80f7db92a4f21b15f5caa7917a2b01cad358607f13269f975efaeff645d5e00cc9680649b04a20e9e0253e6c967a4f0dbd07876281f4bb924ca395a45a827b5f1dbac256dc1240a965b542698632334343c566d92f8b343320be2a46c45be4c445f8a7b0e19b347ba9ea89fca3e9f056ac9ab5934a757b4e03cf57');
INSERT INTO public.round_documents VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 'publication', '\x2c12b544826609a7ba707cfa73542607377a4b82bb77a5a4cc3849ac6e2571d9b7423ef2aefd90b77b0650bd7b667d70b2c9d8a248c9b83833a168b300b93a66bb56ae49c8e0099bd6e102b7a735c63cbd0e5818c30e25971001b9bbdb8b149d593d47b9e92b099b92f3d522b53502648f3e81bfe40e4f4063456d37ce08bd5dafedc98cbb5e9e6c96cec5c409c51445d1780ffd0124af578a4a424e03e2604365245cd8bb61a94b9f9671ea6f745afc150be9623ddd0e10afe3b701c770741036b0e71fd2d234094b9ed5c0d7d7b5d433e87115f0a3b4772d94c2e29a15c5375f0cfb52acd893449fd93e4b179b18dc1b8851a7d45c9a0aa3b1af2e704de868d5f34dfd42');
INSERT INTO public.round_documents VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 'award terms', '\x629c29fa1f9641c376aefb51bcce64ef67f6cea3552c967eb51466fa73d883ec24566334eb7a94c0743c56a58a0dd8169f7b553c5e53c65d1cab9cbdd9f31d9ece0bd0831961409eb7b9b05dbdc066c38974490f565c5dc7f85c50df7a0a58a1912fa2780ae9283f5f4debd04f60b165f21600b46bf2decae3d576ddfa3573677356dafdeaa5cc6d9e475c319a4c765d1d241ce706cf872b2c398b1a34829fea83e61965ed585fe7e5d52617b094434dd6411cf47719dc02a853d2ba6ad23c82e6b0a9ebeb840093a8eb73622969a4b7bd2fa8f70d86398def6f05');
INSERT INTO public.round_documents VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 'rules', '\x8693533ad3d12a8738e8d1d0b1624df4713873d413abf2677a97c9f5c0869c981cb9f5b4e12c16e24a9a7c4ce76dea726ee42fb2d55ace5d06b4cb8ad1ddc3b08031057a593421c4336bfd488a1770c88c2793f8f02b68c01fc80c0fc9daba66cb6e6f1fe4df9e0202bb297a02197cf07cfad998240fc1df5f167b2750239eaae911655260c4ff90da317dc956245e7114c0e6d8b4ad67b522c67c2ef7bdc6ebc9cf73d0b7e649');
INSERT INTO public.round_documents VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', 'rules', '\x1def54e4a6e1ef3d1124a16ec5b01de210d6b523dafafe9e756b20c91a4e2c36ddc4fa7b5ae895ec98cfd60616e9b4add2cc4052874974e97034958132762fd26ba4216f1d0693f45ff48829cc3343d9971fe7587aad8ef9c380e60228353b5a21383d9c2eddcfefa93168dab7f1b85add995ace3d50d3bf0a63a9fd3e6424dd1e760d92c346a9c47f1e45c2cbb5ac0c9bb7f20b3671e00505dd68bd9985236b0f6782d4f24140');
INSERT INTO public.round_documents VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'sites', '\x20606527fb78a57662ce758aedf7b3931fc8cf517e7aded7a60a497a7de2c3fe920d7ba9c28f50295d56b33afa18fdd511c491a36d638d6d3e112bba2aa6b6bdefc21f923ac9c6144b2ffda5f106102ef467b3f83717964f7dca60d99e2b283eda4053f3ecce26390b6d0cf902d07aabcbc186cc6baa616fe343e07630dbe3fb');
INSERT INTO public.round_documents VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'auction', '\xf44babd31a8f0e9cb39379258e37b59acb989b92f599c84c312bc2330cf0a8b8af3381b19cee66c0d1fd157b3e649b78dd7b680e90bc973f325187a8f491a1007797d672dd9bc3413a594c415e274775b6b2b44a4b5d86f789b8fe5cc0cba5b35e59dc8bdd3cec0ed3a02606a731cc6a4d4c0f60205654f1e09708cfd2e1a79f12347a6f9e81d898daab7cefff57f182e5b6c53381479f08ac1ccc213347e41d61e473a45c9c993cb21963c1bc0e3ba0a7e59882ee1e71fa1f9e021973c0e36231ef91e0f2f4703122ec82a8cb5c843c2dc392b61f5eb0e0dfe08664fb2704d4e3b77d6686c6013512a7cff886cbb6c5a3b3e20c6c1ae0fba4b8a8e8d2ade45913c0d4401293ec99482286534bfb76f4096630ddffc8705ef3fa1268e63af6fe573ee96d7e2cbf5ceb9b42f854249aa375022120be64aeaa6262dc573860d1be03a4');
INSERT INTO public.round_documents VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'outcome', '\x1a501900574fc7fdff7b0f08b9bad649aad302e44ec14025158ffef490065034c86e4fca3babc23dd1a812157b8b5b924958ab60dba1769e9dbc9e287484fcab31e2ce34fac2bf2903b9c3be9aad17617d9ba5b2cf7bcbf69ad03afa18598ce08291b43ce99453953d73157183954b06076194281413786461b6222f716e1ae0c5904056114b60edb253ab8e0bb419f170b21c3bea1a2f58f05611c7c850c2b952a0ee92cdae76b9c09b052f583e5120a429cd591bc27c1a5cd04c1650');
INSERT INTO public.round_documents VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'publication', '\x0d8d3a9b966f3cedf67aa79b2dc0426ee1aa00c61f4e178af9aeb5eb7fcd32786364e1bf64c4657f32d20ed458238fc8ff3812cd5c9dfc6fcb988a5d0ca5a69c5a4c39b97b274b93bd24dea1260e1dc9270ee8876554df51df88b3c5ce8c85a0edd6ced46e903cf0581b0e299fa2d1b65ed1663672dff296b599b015668aeb72e5584aee433eec24d8123f52a897e9bd7f92f70d0f80099d16e8adfaf3e9301a4e4bdff0d6f8c96cf187ba6f75ef86842f730646f21fc4b7388ae4ea2d7aeeff4b4fd411d80abec5d408d67807f399416fdd94283494025782a08002f39c8fdd25bf42956ab1e7e6c72a31dc8646a6ba78e3607f2881bae5e39b701ddc91f6f7c87bff');
INSERT INTO public.round_documents VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'award terms', '\x5fe2882adf72ebb71d4fd3d747c886f4ec5034393ca96d44bf33d0f0b74cb1dcd8e574a9a7a714935f128cee118cae99fd9286943096c1422e168fab89482ccec8d61f91b73eceb05d985ff4af8f859c18e98027ad33e8ca57e6d57a0b3095faff0d5907a2afd1693c20e6db5f36720d7473ee27ffa9194c420f07a34f39719f44e11eb66b50bb4e4dfded99e877ae8b105104abf5d86066cdf7a890855dfaad6995d5faf8ee34ccf0dbef1699890a7a2a584914902837d37abf5bc37fdce893414636da65639f660f40f6');
INSERT INTO public.round_documents VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 'auction', '\x9db6aae322028fd08cbca67aa442c6dd4731037d70909fdca327c5cb2694cbbc86588197ad90778a27abefd963f39952fc2d8b3aa9b0691ddc6a676ec2563d4e27cc42f5b4fa9bda50d0da466f13c66b50a62ac1fab883b0ac9abf6aaa79f8a5f1748c407cb9817fca14c548007ac61c5f143120866dd6825daca8da90a3d7f48e2432b56955852eccbc095afad43d043b54b2933369483416c995948eb40d76f1ecd547adecefe92392ff58a4e454d0f9dd6bb4dd6f4a444ddacc29a66fb03c9bd993af2fc50672fac31976409471c00250565eaa059e710ce3b6d745131ca3608c023e97c0fdd1b16809ef2b2b0384973238c5c1bd12dedd6677ff91b19b1dac43df6f0a9ce0055187c26d0f22f0c301e1ca27a214f9a85a6ae7b9cc66f9a5c900048fa9949455ee34e1b028f596c0fd11b9f1208ec9d992b426d41deb68873c690aac38f4c2b682f84830a5a42e2f1a5c7f9e9e68320bf29a885438c34c3551b6dc8ce410651202b1b5d73dd3ab04ee6eb238af1113e4c437b1ccb0075d129f1da9252e4f01770277ded400f44c794f137ff8ef16821326d7d6d2c48a5eb43be36f319a87f341f414ec1e716745a7381a86d1eb57e23bf58fd76ba13b960f0711c5046a520234b4289d668d75a199bb45bcdc5065e144a9d246d1c672ca41e58eaadbdf6b6f4572519fb989f6ef82e7e4b43a7b1fe005955f03bd082f724944abd8f4d8b2830309b31edb2c460d8498904555e05ea2ca3df097f88ad4c2556c59feec20cd8b067d13fd41a40f5ce0eaeb4465149ae6165c7e4c7ce4a41f50b143be1052caff661372fbf76d27e87c254153bcef074aa2f126ef79b9f51bff34ddbec25ddbecf3c4a3931de500d24de543cf3c0c1946a48b1baadf32781fd4dec39b17d88f4061431110194a06ee2aff161c5483b24c2b9d9143e71a251fc58f5113ac6338ee62ce1347653da9b35123d3aebd2e5ea0ee8a0f100d746d3adf861863c55bc09b85a9e7062b9e696ae86fd7b8900ea2259c3894299d1cad4aeeff5c141ce881259bf05437324673ab723707721dbe7fe7bb295c283ece72459707fa755f509af37cff875dd232dc28dcdbdef457f57f546f638bae3bd31a8c5ec1d1cf71b81240d37dc7a1e99a75c28436f209b968a24ff456e5c2c51de32d69cf330c833e620876eaaa274e3ce80b318df9aecade8708518d3502396c233af511515b67df23921dc733573bf84181db31d92cd626d877d4353a7f5c003afd356a1a320fba8378ed349f58ae23bb554ae0b2e9b107ee1670c544b0000def27ccc5fd728836d9aba3734ca4f6e045d40582b778e2c2d5b86fb84e1fb845603bdcd344e94950f6a57649b6cde4ee09f27c81dd17a69b8c7d383bf4d96757ffcaecde9fc2c5b3cdf5999027be12e963d1483c46628fc61744cbe8018b1f7e90fe964e0ee4d447672ee397f959707892cd8f68630d8f453ea59daa619d018218c1b7141b44aecbd3611cc20d1c14384eea517d9d4849324688f6460917d19d17ca54f5a4623722811f2a8303fea6abc3ac140d1cad9fc31015c26ec7886cf2d65d9df77e165db036f3ee2ff4f38f8617cb29cd');
INSERT INTO public.round_documents VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 'outcome', '\x5e9cd4a229f3e7518d4c4a162fb4ed7591d44a7be6c70885843aa4df26cc96f9f563029b905aa651a93fa4ff5490bee0c55c4ab5497cdb3da763954ca25dd8030f1cd3b00c8450b43ce60603123e1581801d78c04110e32ba101d1e6e35f606828c1c70722c5c1146f560c0e4fbbc74f1a79b37afbf681e69f6e3cb243cd9c564adc14b003113af0ce60bc003edcd2546cae8ddbfda11e30422add38069129c442f01318487d8b70ffe7a52f8bda983130457689920d95e477f4a2e5fc85fad0dd3d176f7b28398f43cede913d61c94129cd76c81c6bb73211dcb46407127add9f90c19d2426ea79cd524fadccc7c15cd4dbbca3ce67b0b82cd6bb4dfa4a875a5abca4af907d430b994b13b17e2d83b6b38d97b90308d5ba6b0deab873b7c7e722dc220f6adb840a0b372a30dc');
INSERT INTO public.round_documents VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 'publication', '\xa9116e90bec67784881ca7b71fdadaf851d2fc37618a2cc1ad24aa22dbff6f6eb3cf5f0074a038fbe8d4464ddf87a69a65a4c4ad4c1df584f901caccab2f7f498299c6181530cf75a2d07800eaf938e4207176219521f76e0aa36c037c84f057f0693546650d34d1f1d6f5aa44860938d628ff6e4ac5676eee21a49b597f77bf4e845936ca677a2722f0db19609d5b9b74b6dbbb5ec039f4d31c3d9fb452554c4416dfd93e9703c4e5f9cf380e522a9aee310853521db0379bfcdb000497a6fc4e5a794e8e681395d12c167f8ed6d22e8631d07e477fa5059300bccb0c804ff1fb003c16377c77aa13288001e8100ce5410eb673ec2b6adfe5c8fdf8a4e047a1c2116ead');
INSERT INTO public.round_documents VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 'award terms', '\x6610e74e74f8a3e226d40d0dcea07c82a90f6c4b898a0633d6a5a52513f7fb3d08a96ef414f67c9bc60dc23dd0978f03d92a2f9c87320c8048e70e8b1022a3c3d262996192b494b64ad932dbec2a8f640b00bd5b5e89ea026003a9a597453627f366af136c600b1e5bcda72a15b3703004ae72df978e414b0dcdca7f066b15eb7c43a71af87f915a3a76883e8362fea35a82c3667a6044c18fb8f016d108b1c6a54f41c06b6856340f6265ab46095bef99b043279a36f2dfe1c5a2f3ca57750d222dc03f401b8d392a7899d0a62e9e8a27967b375ace9b59f0dcf6950916fce8d6192f027b942b48c110a1377a3cb2ecc1fc11');
INSERT INTO public.round_documents VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'auction', '\x756fc8ddd7950d384f2cd3cae8eb2cd7f5d7b9b15ea0389edfd07308b708a888dd8dcc46eacabb056472b930cb0921c28c89fa0b7bd23f43caf8c0a2e1d648f2bc9282c710271a4592954a2f8d6c0b06f3278e99a0aa4b4c7a765a9ed9046ea2265cfedd822a54ef7357abbb5dc1d1f24e30011d333ea89282d11fdc15eb58d5576c992cb0faab248f903c9ca52f1094cc8a4a2791c712aac4ec53f131c7fc26a9a0d49c78dbdc4a0f4094c5a4c313114fabee0fc956fd62331cdf4dc4efa671cb728c59cee08dc2119f26acdbc3e93d93c24a62da21b586e476035487db523311438257cbc4650b53049646dc0d3871694c9a48ae3b907ad979a7f285621f5f2bc38a0de0ad169c9868645123c7c63f44c1ce41360952af0da33118808be5e1c177e8c52509e2ed7e3b68664ac822869b79881965821fc7cc54a952084e71651bf822b089853732f40f5f5345be331a131801b5288efc0316e4b2603ba3cdf3d6bab94711ed95a92a47babbdeb0697664a3bf17dc521fe534570ade1131f24e2e5d928c26876f4d0845af8e3c93bd825736bb3b39957d54146fc6c20c2d4f67535d94ac0e74392971f8d3f0e50010e0e3acb5a2ecda0c8c63b42f39bda8ab7eeb401d2d5ff2c925fe10e38096de08bc02d99003ecaf28c889329db1f157954c0c7adac1693c39759896b1f51a241e66703f372072e68b30f9f4ca7dce45d87217b33edc244684a838043742ac128fff0b5f72c78207aae511f5afc5dca24799d59f953991f7734f9e15b6071236f41f5816eb6cb916c7bb41719ab05e3aacd01f319bd1e47147f2dde1bf13a2782c5dd8b77952ed0901aa0692cd3f13275ab1c887cb5c39340909d9cea3888de270e0e1af840ca8e70fac6c2bc47491b08f8e533e9274b82ee3a91d');
INSERT INTO public.round_documents VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'outcome', '\x9ccebb5998ab21253ac0c2c0162e6fa49257f5d20923e1c409d6195060a6ab4d3261e7aab38b1ed6bdbbf4f9cba03380b3c6d8db8688b32cdec4eac1056c891c2b885e15bd1d8312f27b4fb08322798854e53f6f2b2e98509a75715bc4cca22837ffd132511773e29c3bc4e88013a665e013d49bb82a18da6749d2945339afba1736014d718311c51b1054ae859ba1a7d30b4f143528cf5a2333f34994dab4acda38f891024bf34483e9f881d9466f2198ec136a149a8f26907ece012b186c9c0c9e04d7b698bc7a33268deb2c331a08afd107ddebccb7704242d0cd6077c09819f1b3c051a81af6c3a4bc97d3e633b818aba6f58f2a5699462fd0c18a8ab55cd44affef2f434dd22e050dabc0093b107c1127c997c97cea26d749c7672bb1d9f5fcc721c6b09882d7fde1a7dc2469a01268945f7c5ac06edbbb9362728463c7b26a60d10839a0a9ec867e22b93a7b136fd2eacb06398ebd9edf553e5ec29c973642ce80862a48784f2376742d8524762c774d0b29b9');
INSERT INTO public.round_documents VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'publication', '\x557c4fa8d260907d7f56f9831bbe59a94f69d2b17b9104e4ecbcecca7d894f98e5c86d5d33fbbfb544b3fa3809e36206abce2d68fb8033fad97b38b41575fe2d627ac6e27e983e15df289b0641aafb5cf1455055c5f7586a25e9de1914642582a335b99875f00103fc42e82a089c6c75746b4028db9a402aefad02824e57a5e17fe09a258f8287f9b641100fa0b39bdc9151beaa2db9533e08bdb0d007bdf3eb36ec4eccbdb843d5faf467ba69b4253d8bbf3a333b32477c1b444bf718b340d3aff0feab5dad1fcb85226ba9a6981e71d1b0f9b6ab922de50b6a5101f04bc8bc321289ad8a79fae71a4cd73c26056d40bb106b5727f541fc788349136743096660fcbcc476');
INSERT INTO public.round_documents VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'award terms', '\x9587ab427f48a60070791b11e74a13b38fd55dd7f3cc1f4f09c23f4769278de4544c5c63e111b5c2eb370245f67c2fb102196d6ce767ab053fde6ac022e56e5249b75ed4518fa01032cee42723308af46308fed03b6bc9f46928e96ef62eacef79e4d2382263478edc5629d31be8abcc92883d41dc6ffe589ed60e7ec4d08fe48218edaad5e94ac87dd3c1a7e0babd0eb72964d47a0b860716a8d2b28df0922d484703dca0e889c6ea2b5143760e70a36f75d8d697ef46b77e4b797901f39796ad9f2918a17ed41440e4dc183982ac3d916205a1f6416de87301ee1212d9d66573595ecb02a983b46215f106fc6dbf2c3b945a5fe6050fc41a5be4f3e42c478652626c0c88c3b47009c6b2');
INSERT INTO public.round_documents VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 'tally', '\x8a81358c6704d05b6ecba62cd417ac0486a4b6a366909c7f287adc2a68745ad03a3381d74101bc650a46ca11dc34635ea248fb2d883d111e2db15670a9683cd194cd138ec3b2f0ab27a8a3717353532dc9e748aaa8c95b60f2e9013dac5292a174838f8016218b1f6c3f7a77b144384f80576a2dc98363fa8f9f8052f55d852a9190bf9dc1051436f155bd6ff453f70f6f322a5db28a5246ab4071267890bd6a4bc106fb0cf3e3fa9f27c0dddcee77b4e85a13dc8ec3d5a494a8f24565ace16aa46f671d4831d2e1ebd0cbe7cfcade87bfc3663b91afcfcb6a105cebb732e295946cddcc32ed42a7d9c0d07337c7b95a15b4d1aa050b7b7fe37992c27059ec51f14968a5eeb8a260e2a095a376384afd57e67a3ef5c4d3d7912fe601a4cf64487b2c0bab9db2ff22a2844b');
INSERT INTO public.round_documents VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 'underpayments', '\x4467869f1877dceed61d725e80c7126d7e6bccd036374d1c1899c619c4d796cc6c62f9d57509e12e5fb3c42fb4888fa7c08275da73bc2353ce8a460f');
INSERT INTO public.round_documents VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 'tally', '\x6acc866f8948de83755d900e8171f1aba8c5d1910451d61158e8a921e9bd84af7368047b65f31455ac0df4e4a333e7bebb7aaeee3411e35489546b358e83c0f4cd52961f83e7baee65e7eaecb32df76c9bc9014811748e1003d5705659c6a9fd3c62238c08048534c4a465f2c37750743e9ab0a35e607eba60b2027e1e131e88b57bd578e9371226f1898aa221e5ae7825178fc40d73a0e4a55729c29cb19cf537d729d47d8068fe27f037e7ea30a66c915a6ff972d8b5bd8a3647dc03edf7ad390be0761599a4b4e46a5303609af2336601cf1ef23b2565acd779a527973ee7774b85ac5db5534142d6222bc599a158f9487d75a2ff44bfa9d43f87556d1ea9a5c9d47b92aff57a4d8b84cabefa3470ae2c4dad6c769001ea3b1871e4d01cbcfe8ea9d60248cc682c485b9a42e480dc8fd07f850da8d3bff0f8c2a93b503a5da3b3ed8b200cd1c332fa398e667397d2559d659844db');
INSERT INTO public.round_documents VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 'underpayments', '\xeecc730d9c428324b5aca789dc71e5e324537337c5cea51e239e11b36a464940a2f3149d57e4d5fdbfd912c87ecc71cb5031522b7a6050615800f064');
INSERT INTO public.round_documents VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'tally', '\xe69e3b07072691e187ced27f8a5befcd90d4e466d8f4c227e3ad9c8741f592db535389e483e6a8730a75935cdacc68a82f3e92fbc1f7951241545a702302076c5fa2fdec6f64626dceb804e8689793c944089443809720c833f4d50fc64919fc662b536073cc9380c8b48089229ffc2a4f80c712d33764ce40978b89d242080726e7c1064b9521e82c6f857f87a4e37ed6fa388eedc4c93f3d123f64cb7cfcd7f772bcfe127c21577f5affc652b12ab84d548543523eb96985639a744e20e549f29e60ba637c75a152b5fa2eabbd7dd3fb5e309d05800fb71473a44e6d213b94ceb98190bce9d2c346bbd4521a7ea8a47a7629a724f2a27983dcfa684f97144447fc79393312f568a2b7b14c72dcb806dae183c192bbce91546473abbf');
INSERT INTO public.round_documents VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 'underpayments', '\x6da405778ddf0ffc35153146ff99569b94e3085b02f3eadc80c803cbf5f7183f4f23a6ebba3404d36158588e4479a27f44d7558a0e1c83010e30dbcc');
INSERT INTO public.round_documents VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 'tally', '\x57bd92f6dcfeb56a4cba0437d03e7170da696e0ef59b1d45016b50cc865154ee48150600608a873ebcf3b035e83e60cc289d99d18d3e34f148ba4f6c28bb6c93e823925bfe15e0a21183e7e52203141a0bb0ed3eed36ebb5f0fe8bdbefe727a8860f1adcad52d2616c6dd0bbcc6ec6332f323186d4f95062e4a8f1d2a10cd253409f1cf38e954407ef89b3ee923cb2797f9e623129252692ad6514b8687ff300692f27b7c8845d6a4b7312e268f6a0addcb0c97f0fbd30281106db9919d8cbbff0b886772ddcd031a6398ad4951c3603dffe38f9ea242d638d67d5390326bb913e80364c2ab17dc8537b156295d0dac258c1a8f3b1604f03cd6fdbf2314406dad39e14d2ddeb1d0585f7dad021e858443b8d56481e12440c2d03deb40a08d9355554a30821ca11de8380de0bc944c1f32be5dd0322957ed88f48d2d1ff75719b22779e491487df18dc705b414761e343043d25a8ca8b31b2fd570f70591f7183330c75fa98f23cfdefb4241c');
INSERT INTO public.round_documents VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 'underpayments', '\xd4049b2d2cd2a690346afcc2545f3e6d44fe763f2a6860fca9ce6f46fab2608153cd389d5cb5d6883106299fff6ccae0006c62df9e04c5e1286e02cc');
INSERT INTO public.round_documents VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 'tally', '\x80ed8b428fc2cb869c14e576d8aab746380c388abfa212cf77f564d4d7403d41030455161ce22c8e8e8fb09684025ff855dfd8ab8657f11dc204121af85f777e927ba3c5b2a83ac5a5c5ef7baf09d389dbe7b66dceb94060fbe583b27bf56f303cb9ebc48cccd3088a0c2f494b8882db6c85cbda82dab69f1995f820c9960f8d52a799c7b6e20546c0fe295028b7d36849ef75861677fd48fc1b194a3958934fc28912a4efa407b0e2055e754fa39eba4e3f4333503c806def16969535c7f2568ef2896166d9b4319ce5cb6f5893a265beba424c03fac3ac2ebacab93605cf5921b50890bf9d00e5f5f7b23dc4d4ae3d4022aff154e15ac21b80a8104698aff1002dc98bcb808c05f1851724f17b59369828efd0ea5bbb4416bda44c0ee8d20c2cbaa6a7cca1e2d8dbdff5f21a25f958fc3ff98ad0799a4e65ee130a0e900f3af7c1f5fa6590e4c8cba72c45c238fa0ff9ff7a3dc1dcd5e37b0de43db27520b45a32f702');
INSERT INTO public.round_documents VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 'underpayments', '\x392c92c85e2ccb3ea2e187cafebc575da1761d37c03ab252bbb7cc7aab0c4262b02327e4d69853777282bb7e7cb1cd4b384741068f8053e6be4a4a6d');
INSERT INTO public.round_documents VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'tally', '\xa6083a5c341cefb31cafa8302bbd067f5b62d09fdb7eb35a5fe4514776c7cb218f7db7e92a03ad24f0f52903249a42c83b907a033fa8e6243977711b1018b570b659ee1d3725257d65faa7546b1ae26d5b64f9145bf70114be83838ea145b6acc1da9a0d7b7f48e34c5ae4380cae94cc515ed388869260c27e690a3eed74f3ba5290b4ab81e832a69439c85fec39db0cb9e60ba5127c8c627333dae2ac48cb9a1f2ad98e94d2d7f0264c26b47529239517991b5849018d10073eba4396caeba1c5c11fd67fc0d748704e1201e69c4d14994796314508f0e5e741b62559d159f562b9860f9cb04a2859bfa83d18b2e6b1b51c33f63f232496e20b590813a4efe830e3ea5e4550f04e41d37b9be329ba4e39167f8c3d9019fd6ee75799c17c2ed6755bdf0ab2a9f0e238a2fe57d9b376cd3fa0d57e8ecb59c6555fc66a149a39099b6de1f4d7fa01e126defc0018edb401bfce5596e662e57dad0892d008bc530327a9098a14861443195d3a8b1a233d559fb0f72edc725ae99fc9e4b2f7c0639e11999e2b83f7b547ff4e1e065239a101cf2dcde0b7621859d98f93793c1136b0d0dcc93d710b7f0d0a545f98adff3bc877c462');
INSERT INTO public.round_documents VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 'underpayments', '\xb987834d16b9f5e636795a965d461c4852f20549b71017efb44eb51eb019f82f8d671d06760b437c060392c4bb07f2ed5e21551508e4eb30ebec028c');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('850a3e33-bd6c-4fe4-bca4-fdc6b6921594', 3, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'PUBLISHED', '2027-01-02 08:20:59.775223+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x16d3cc910ce87b0f5186db979888631c830732458383c22f485def1c04cff5d22fd0a56a1893dca305ea1c4346e6c9730510ffd3eb3ece08f53948bbcb8009934813c638a593cfcef67ea6ef28b9a732297aad8160ea0b081e546dca93fc7247857544587b6b76724652971369e7d3a0f74be2247c6ca793f0c05f2e7e716bd3d810df10be747b52f2b4133502634e9d9c5220a3a3a48d2af7913aa57a41caa704ffe00126bd9ddb40ac480a982fe785097da8929fc8c4018d6afae5478a8ea17fec0869ce5f6922bf862d6021910598f38aa3915d4366060129b18a96fe404e5dad37918e082d22f7e067420e6fc798fecb632c2d9b2bc1fbaf7fc85bff737f48cc3583c032fc490f075c6e310058d722c6525e2fce66e73ecf1f15', 'b8877cdad03d95ff1b6701950ee165b96e2dc262f33655520d9cd02c59d73f34', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', '2027-01-02 08:21:00.029336+00', '77a776a7a565f3d6aba1e39a91d59e6344f2f8cfe9d7dde6c770fdd0fbd56737', 3, '78c2db6f27176a34bfe99a6edec7f029ad2fd08fdb5cf55efea1fa86cd9f3b3a', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2027-01-02 08:21:00.182836+00', '2027-01-02 08:21:00.39129+00', '3', '\xe3ad4abaa2cf0e3581d019852698f8f011f57028866718388861c01b7146c32c45dbfb80b7e1339b13ac7493af629b4023d0d54b96b996b82c8ca413a0e16c74c1a9994f78572fecf5c7e93f9bb17ea1eef8d20488c54bdbcaf239afd347842af5ec11c76732409eb988198286e6bb38f594a24cfd3f7324d2cc0ac423300e7409ee740ceea894640f5799d6154c77090c5a709c48ccdab35fb6a6f637e4953db0839bba6cad7128ffa7b36cd7884784d5c773e6ba060fd186a684b5e767dfd4b2934469f82f8c3f349eabe6a175a43b1fe59a0d056713a69cc4f62f15cb684669f1c0fd5fe51ad81bced4c424f9085388fd1d5b9cc719c5349ad1f6ec42f699d7f9e8d54e8343a406309b584b97097648506ac796c45d3656c5acee', NULL, false, 'cd699ceb75b0bfdab282b722d7143fb3a7cf8f45f9f20da6241870a81b43603501d386809eeaba4c0e961f011776dc919590a52799b0dc759e1482af62e7c703', 8, 9, 31, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('2fb8f3a7-4610-439b-969a-8e56e3903ec9', 1, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', 'PUBLISHED', '2027-01-02 08:20:52.044865+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x4ef2a191c3d5307e772b83d9ce108671f4a55751ad3d7a628b2dc6d47df9b926d584930a9a26ec4919552851735280e5f63444940490cff68bfbef610ca7862f59925f93ebca59ff32b26fb8a79f2bc4a41742f10a684d818255669b94a221523d28a8b15583ffc92511b9e26a7c9b7b2379ea78535ae7849ac9aa69432ceb800f9ab1676d52f7447fd13f876c635adf2f5423c2d08273dcc9b54f9aa1f3e6bd1713e91642a8faf775d493796162da18631c2092d2b33a33b6011ac7af2d4fcebc0257df08749c83a94acdb2ebb81df8cc07c846dbc2349dabc62e36e192766648831112dcc588a13a270b607cf3918f9e7d156214b0b0384235012da6b181e774cd62924972f1977bfea38189cd143cae472551f43029ef17a07270', '066ad7d5e6e6884d71e088f4518c22c7e769332110799357bc82a38b4c205fa4', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', '2027-01-02 08:20:52.619578+00', 'abc960ff271941c5ec65cbe22c0ca03b5b5cb3c98b28a71756b1a9665e2ab7c8', 1, '4ac030413056ad87bcc48d078b320f3ae4cf71cfd446c6190872d6675257c752', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":1}', '2027-01-02 08:20:52.823111+00', '2027-01-02 08:20:53.342554+00', '3', '\xca29531df600db7382923915766e488a9e522a253a35b0e9d8da70c7b4f1ccfffb714f5d89106f5727402cc3f1aa7fba48824f7c14be2a30e3353daed4f4fc8037f754f1fe6da9d88bc858651a609226a015bc3c50872caccfa31c2cdae4019845897e7f52306cf689266ea77ad7148036faeed6e0ef0befc5eaad598658622d6db241b4d64c6c860181801767e2531b28bc8c99902f5d36c68a2f5ec985c5cd403ba70b0d68f56f98b9710edf0e0994d2d6f3688adc9f1d47b643886637fbe5de1206feac2c3b6dea607852583e2e602c677d40530b20aa824a6cffb67eb3cb9f2f1c6ccc0aa83853ac8bb0413760861b858c4c80b58ad32abbab979eb8a9a161e30ed64d9e94d4859f9952f3ce33c91640a59452680a0d4d80a149', NULL, false, '30a378b5ec7884025c9b985d3389b45eb4c82c6e4b413aa25bc04ea69317bfe68cc036589ab5e6aa94202b18f4e9150b897f9788ab5f86795a515b51ff7ced06', 2, 4, 14, false, '2027-01-02 08:20:55.087744+00', '2027-01-02 08:20:55.354938+00', '{"currency":"CHF","requiresCredit":false,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('83a4c695-e829-43a9-a33a-340a9ad2b5bb', 2, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', 'CANCELLED', '2027-01-02 08:20:55.407197+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x4fdc9224f649e7b378860b2e1f9791750fd0d729ead8a09e6dae5a6976304d4aaff3494f6f173f398697321a621c9c4fe9d3e9d5fa96be58c997dff9fabab296088e29a75e9016485a313cbfc655ac5b7bbe7aeb71f85e15fd9f32734c539ea09c2055d685813ee187174558b1451b180c988fc0105850135841f88a02ca1eaf04126ce542b2ccc5c9642ba07e26087367236ca8bfa50e03974a518689b8b8d6c50539f10b95f42a28c8b261ec024099030c046d8fc237bfe87b59ea390b39518c6ad6a382e2efcda40d227b9d3058ce71e84c3f513c133707f2781641c280ca9b375855cfec2e2dc2e4fa116a9af7ab1c853fadd4c242de63c301200ebb8897d8c0d3d8eadc3d00c8c5751c1604cb1bbe43831d44d41c20b88be6a3', '8f99ea2a8f5ba10ab0b1156c4297991e5d8bbdd4f4515fa7d04aea46d969db9c', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'The database was restored from a backup, and this round''s secret may have been revealed since.', false, NULL, 5, NULL, NULL, false, NULL, NULL, '{"currency":"CHF","requiresCredit":false,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('88c38753-0b58-4829-a5c6-5bdc17878f98', 4, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'CANCELLED', '2027-01-02 08:21:00.991378+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x42b6eb9536a934ad082b103b9b82269e743faa6df13680d771cece6d3bbe7bac38198f068f6dc5ae28f3814168d3675cd1a5f84e45bd5de077dd40fb3df432454f4ed43580b4b2452a119e7c2634cec48769e95fd834de5f8caf052001c959f3ca2824ef7cf866739aadfd024befb66db77f1dea5fc002e27b912d9c3d65dde4616f3ffa88b94bf494761e29dee549d65c472222f124d3ed21e08196a8824e156cad37912e42c95f1fd051584528117fbf842ec2c5afe9a661f8b246927a872049e99b607a3a0f8e5add8646177ac9ca38ea3685ebf145fbf45c455366bdacb2b56ddf04993c2092e1fbae60ee6fdf88e9b436b783972708226f74bfab39f3094ee20d2452d163a05cbb6165f64f70848e1600b3fc691cd45faf2892', '815369b51bcf1dcd7115b643e2e40202bd664ae593afa39abfd6e2314bcaacf6', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 10, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('99dbebda-1ffb-4826-bb31-73ff71032adc', 5, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'OPEN', '2027-01-02 08:21:01.382664+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x0312793177be0c66ef9d384d90593888679de415327bf7715a28bb3ec0269b56e5e9b7d8183505d81ebecfda6ca62efcbe65a83704a64410b1dfed326ff1963aa0829f2a55d8ea82d0e99a6efc9f7f3b291086eaaca7f878800ead1a5ab0f55d9c791d36fbeeb1e5310d5d5598aeff20939cd2fad3efe0b14592eed7349a7e8c1c854df5f46b2d4c5b6f3734e19a51bb5176ca7f29df89de19eb92ebd991f5739b0e2b9c6f61a3d42776d4a3a43a6eaf0797fc04e225866f165b09f9713a836ecd60a06d944ecb988d0fb5cf3e65545cee8c5c3c752aadb37a209501c924197a3302806b769ef68a36449db65617439ffa82701fd84371d32ada154b19ec8fc7ed0209bd76d9b858afbb16a4dab3c03473e72cf47ef5075863430505', '9cab0b69050fdead44da60e1f77322a797323776595dc80d14c63564b0b64d16', 'bfd2d2395dddd0b52fd9361358ae006fd35ea304d66386459f833ca943959e8f', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 11, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('a1d7f129-9575-4085-a9c3-b2e544b31644', 6, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'SCHEDULED', '2092-01-01 00:00:00+00', '2092-01-02 00:00:00+00', NULL, NULL, '\x5a94c8422e2360f90a24bfb720706537904efeb860bc21d05b1da5378e6b61885a5b60c103ae1aa9faeb9fe7daa9decd37a660eba35aed91acded17df7a61eb0e994d8c2f7a713d7ad1ffaf0efbab23683c71893fa08d80704b520e619b86ecc265bf535df71c59e3c10547a1293f35d7af746b556eb7bc87bc5c5e1c8032e233bd6d6d34a31c13b65dfaf340269e7a360ebe3076e78d8bb3f5411e4dc9225a5c515a4ff4a85fadd03dd1c786dd3c47904d744615633877c022764f80f9ed1cb4018a76c733901d86c1987cb43b2f54453abe48ce1c956a3cdfd194720059698db0d4cde69dd724fa2da729da1f8121a1aa48d7b6b735938f75544c22164ea5e9703ddf1b560d13d6354320750284fd96edc76653c1c5191a5667518', '0b3a7df39bbe3295991a64eff40f34756b51d1bc586da2235b73532b1c1e399c', NULL, NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('53e08fb7-f9d2-4b29-9408-2c00ca6449ea', 7, '00f920b4-979f-46fc-9df7-b6dc3639a08a', 'PUBLISHED', '2027-01-02 08:21:02.134429+00', '2090-01-01 00:00:00+00', NULL, NULL, '\xf64e369a6e52a1af5caeee27e1a0954b1028612fdd185ca1b214cd66055b94d1d02486f57d233dab279d711c27601dfe834b540c8b808fba773d8a62a086edba0867f91cea22b5df02cf102a7b87dd2d4f3f9b3c2f4976b0e63a2f8b708a971b896e08e26e13ab586d7d0b066783b1bca42087fb46e9dc0309dce761fb981466a6446526d0e2091e84e1883b5881d7aa1b6a18bc180e75d1159bf46b81cd239b96bd667a53fe01d77dba5fb37f7b8f0c4ec120de297dbe7ae482e27bef5489c69cd6bc58a5f4e1ee435058e99fa3116f8cc9e0c5e5541717ea417d0dfed40168b13c1431660427482b58f8e1237d51f8247a33cb59353d29a3bbf802c209f46393e1493d7b5d5b2ce3fdf7e4bf0851edf0fc3e804422f19b2a0a7f0a', '8766bda55dc277a24eaf3987c787b6b124c3bfde26938d1c0b17b70b8f812141', '4738bf679bcf9676e9d3e3af9816466e2280766943361453f11be291b4118a4b', '2027-01-02 08:21:02.318801+00', '06be43f97ed8dcb4c8032cc5752de0d880a78b278b84b0173d9b294b264998f9', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2027-01-02 08:21:02.379821+00', '2027-01-02 08:21:02.649974+00', '3', '\x717609e209cceedc798e3fc52f4363bfdbb1438dd82e974e62de07ff262698f17ea9d23a846f628d8c8795590c7daa173b35f559abdf1bb509044d7e745efc79e6153f89e222d965ae829a004436860957558fa6c0484f7e407f3882d13c4da5b85be42ff8d5f91745cf0978c9c09576d47c0948cbe911bbf2f91c9a95194197ea14233c6771357572d61135f498a4e2e11ad75c17c63efbb1aeeddf2dda6b453be7ab1d3549e5b3ce5345e65ea6def11ecf6a784885499f2403101b103a23a1c5d0205e879dfe285c55ff3fbd2336f9929563884c6edc1508dc1f63ff724be7cad4163b839b21cecd572c13e7e65ec283027818c910ef469035c73fa80f1af6ab40d2c59486554c1c44ba8adb52b6f0f55487f31f7ba1d9341e5ed4', NULL, false, '0add2b82f3b3b13873cb5cb3362fb99b4695cf4dbd042f90025f70022fbacc82c1702518845e3f141cd19a9d2cf8c58bf482e39a38ebbcae9a21baaf21a16802', 12, 13, 48, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('056afbea-890d-42cf-a867-a6835ae498ab', 8, '00f920b4-979f-46fc-9df7-b6dc3639a08a', 'PUBLISHED', '2027-01-02 08:21:02.774411+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x09a84e2d502acab8b0634c3872d2e1536ee75ce49add577dcca40961ed0983ccae88740453f000aba66bd49c4a08fa84d1af030b3c38a824dd35d6a4b633a0ddcf800c6a8eb56a62f6b1fbf6b1942a1258ce2b68637196464344628eb63cfc50bf9da89bf4b6bf55fef768fe664e56ba72e8790c42dc71ccf10e3a5f8213f6264f17cb60ae6df6230dfde370e62cec75efde242bdfae9accda9ae770ccf33eba31df0ed7c82fbbc244d7e3fe730bd042856db6983309e162ec1a4d1bd577af0ccfb2fa8d5009a3254b1ae05e664aaab611f00d41c63bb622824506b1d0a1b632b10743f4d186e1d9e14939b898dd43dc3bbef8874b6283fa1634b2f3ae2fd2b4f8fe8fd55866ccfb7cbb438b1bfed6189b3e716c6dfc9f96b5ad338b', 'ba20e843a6ab44751d1c45edfd26899db5f7814fc05ac2afa4e399fa94d46671', '8d0ce080f200c1c4883228b7bb4a4de361aeca3d929fc9167dbc5f9a06e711a9', '2027-01-02 08:21:02.96295+00', '9c73189037d11adc5edb511714585c6984b5e0757953a17981bcd01940dc3b28', 3, '7881bab66a821d76506bbd6e1153a35bed2ddb58b945d38f85c229293f09bc16', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":3}', '2027-01-02 08:21:03.030889+00', '2027-01-02 08:21:03.206228+00', '3', '\xcbdcfbc9b9d6f18f607186c9eb9323875d57faf16b5d4e197e1817282cf6837fcfc653bb17b78ee43cd4de2406e7c07d4c45d567c88b41fb6f8f43d0f11e17605210256bab644052462262237767b7ebbcb3a9bb8d988d19b0e565bdffc1b51f63a4640f46eb1171f8dcca6f5f1da52b401ee5042ab24f58c1bf7b95c54fc6d301d2ba3b68858aa27d1ca5a3d531e47ca01a060c197f43c352e1603eaba442990c22ce7ae595a3373f521e7372809ab6b8548eba4ce903cb205b5a6b21857ad17bdaaef5101c7fd5862b6c0fc6b872e359a6b220cbf4becc3c62724ad64ef051a1ae0332d79770eaf281fa47f6654edf74d1f0199c8ba9030d0b958646cb59b5f358b9d99d8d75fd19faac18c064be84836316121d7114fb69288572', NULL, false, 'e74532c3b7eb8a494f3b001dd6a28a644cfc791804d109819ca30c62a7a3d5deeebed765f8162ff329313de6f50ed9c258d74287b4288d6b9006ad69d15d1d0b', 14, 15, 54, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('0118813b-f0c9-44e4-8106-7e43695d9826', 9, 'a156eddb-7cf0-4278-9a79-cab9360de603', 'FAILED', '2027-01-02 08:21:03.766478+00', '2090-01-01 00:00:00+00', NULL, NULL, '\x1a47498441db8e9f7432f82462d2256fce751604f8f5038e75f2763900fa2e2ad793bc5ed357a0951a371227e66dccf404faac9b8b4be4318373af0df1ba7df38d40f0ec9575d3c7102602fa74a3176db9de22687dce702404ad72da7479894146e2a3b53148886dd8c400ee97dc5d089c9908b0ada0ebe72354d85c917a6d27a50fe75319be84a104fd67dba4cddb6d5c39b99267dbc5d860dc909dd1a80f185fb3782ebf13ab97ef400518810ee17a8cce718ea8f94da91865c4950eef18947c2059b7e478b629f4dc820eb9bd8db42e932c09f6769c036a9e51e81d303b24efb63cde1e0159534531f5f6e39841a2bdbb9ea45de3fff3afbc8b3eb54a6bf0e7e6cafc06462ddeaa2cbeb6c95f3549bacfe655e87e841d31c61136', '98fa95a08e8286d5056166bb1dab83db18e1710b2d7c1775d3cecb729a71c53d', '76d300d5994c19efd4c9b79658ad670819145cd247dfe33dbe1eaee1c6a7090d', '2027-01-02 08:21:03.957522+00', '237811c0f7709cd2837cf09db7161c14eaefe6af427053369dc7e2fb8453604f', 7, '010e80ecee1b4101b3e4446532a0b3d05afe2dc99c06299a90da0563f7357a42', 1, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":7}', '2027-01-02 08:21:04.02992+00', NULL, NULL, NULL, 'the tile of 7 sites that starts with ''s0'': no optimum was proved within the work budget of 1. Give the round a larger work budget. For later rounds, choose the mechanism auto, which always publishes', false, NULL, 16, 17, 66, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('ba69f56c-e17c-4272-910e-cdbf90918b53', 10, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', 'PUBLISHED', '2027-01-02 08:21:04.551728+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x8d0777cafcd4aaa304a4f9ead5140c9af62d75b97675cdfc42100efd4148e0f2fedc34cea20b9404b90d51911b77f0a45c57bee568bf5c79d2e39405bec98ec25ebf6b60d0aa62db5a310b525d9e1a4a649f4736306e34f7654026fd7f14b7c3a4f94c4029983214289ab4f95d152afcc0db0fc9838938995c97d53ad3bf0e54abe1644adefab1298715ed206f2f889275f65206c7c4b561ea29f1a65e87fcc53bdf2aa13742679a93801ec8fa6b9a9300a6a245c3128470bbc7ad62fa4dba26142ced534439e51183bd995a786a85657ca1d41406d5714b879ae90762d9226e057d5f3a5a130ba3af170f9736f13f53a539effd59aa332612fb9d7c4d8d6737019f607a8bc05e604c80e46e705d39a06aea62df6dbfa5510b28e8b2', '081ee6ed703d972f6555d388523ae6f13014016698a3d51cb4b6ba47c7f04043', '20401f21b979152d8fd6e2e969ea722e3cb4532001db4e2fc13440f288d5e2f8', '2027-01-02 08:21:04.668982+00', '4c3a0b1201ebb0ba000859c9da77b2e018cb44d70969253456f375c4f3f9fed0', 3, '4f7dc32f11cb71aaddcbea907fa00ccde9a3c6cec372d4c0debd44526a26ab27', 1000000, 1, 1, NULL, '{"tilesDone":1,"tiles":2,"sitesDone":1,"sites":3}', '2027-01-02 08:21:04.775316+00', '2027-01-02 08:21:04.962226+00', '3', '\xc822059d65d30289b8201034a85a6abca654317f0b65e39380584386f6316792ac49f3114531e250bffd270216608c990041d3f6afcda31ee988a873632be2a5345827fd537d1188cd0aaeb04e4936b9c7290d4a446257f5d7c7a53d5bb86a5cc7c5d735066c0ac5eabc6e1e0ed3cf13c652fa2259396d2d5b34faa2f1256930cf52832de9a8e8702c3868881489d4e34f3db81be93ca0f940602becd1c9a07589c6043c2202ccfb86578ec30c82396289e9c4ae959bf5b72bbd2fbb30f7c1fa14627fe3f1f206e2fbe0f56ed908a55a3f15da80cb63ed67f087e212aaef16875ab75bcad33604b068b0f1fcd11266bd766740f41ebf1ebd28e2713f6226ca6d9bc92d5db5c5bfa1e1bd03d7287d51331652cc00018c2ad654fc3079', NULL, false, '49b681c727de9a0d2056846a7faeb9ac5f29fa9321be99e1eff86dafdf1f4f3d8cb45a6741bc49e5114cf44786e76dd6da9d0c78f0421404b80c7256ab4a050c', 18, 20, 75, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('081cde3e-3c1d-44d5-ac33-e2a2db5e1637', 14, 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', 'PUBLISHED', '2027-01-02 08:21:08.51711+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x9743e546456c9642195a03b7b6f840f756e657441a02e0d806a3abbf8328fd9f19f3b9073049f2c27c3dcfdd700ed6d4d119d21b7ca100c062bf14d2e0035a77411b9b7ce518c5c63e17bdf8ad3c0ee2249c52de34b8e2579cf94af1ee35cf6ee6e20ad730a5f3782878f03d21ad97f75039e7a5f25561bf9c98eb177af55c9f4c7491e11546eb824e7ce4bde471dfcc63f1b5c83fa3ec7fc17f69854cbf02d43ae1f5c67247256b5dee1afb1293fd8b6c6981e057939ad03a3f1da46cc1815a940f79cd69ac22d2399d0da0dc976f3f1d1d16c384867340cc12fa16573a7f8994bc1d12a0fa217daed9633ad7133009e7c7440635d84ea8699afa547b40fe162d8851ac3279601c3ad9d1ea0a5b226a4ea083001cc12d87b48927f2', '68e7d9cb14cad635a010661c9d5f49435829369bbf8225459133af34f48c7310', '60d14164a6420511edca0a679940f633cedd65f658b02e4f4a74d321236ccf85', '2027-01-02 08:21:08.579721+00', 'c5e61e8036172702035b8b85d4f8bbb5084414386f1de1d130fce19fd3ba775a', 1, '24b7f40ad8320f9e4b205108fd88eecf0c2bf4fe0d619c000d86e30534137198', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":1,"sitesDone":0,"sites":1}', '2027-01-02 08:21:08.62232+00', '2027-01-02 08:21:08.685072+00', '3', '\x876dba5233e036ba658f3bb722b8ab338cdec9d0f7f66897cf95f6342b66bbb2a644bca9755e9b15c1f487a4d7be40d4cb5dafddea53949ba9d173caa8650e9cfdd1847b607f3490d3973c8772ce853e77d6218de782e7b76fa591fba4f97205ec65483f05000e13e94c007907a88b685df80e1942b7e7d46b086b762a8b3fa212bd85436033ffc1a4d22f58f716ad8fe8368023e652be2271c0b1f2a041e2d0f8e5cf148ae2ae01dd12b7564f7b892e69dce0e1744136150751406ffac0d2d8b111a7ef7b72f61971155cf00cb7631f23854bc18994bdb82cc8b51e51e0c7f7e4de3800e9ca5068bbf4838a9207954717a4f9d7ca4c2639e637ea5df5e6b3134d57c70ad959d14575c14ff9c3d8be599e007cf50ee4b028bc06ff48', NULL, false, 'b912f147d5147deaa3d3e697e80ffde309cb0c633df9c166defe635e502f270d0392f4a4ec3595ac09dbbda217a96f5aaa9111b556c8531bb83acd47221fd602', 27, 28, 154, false, NULL, NULL, '{"currency":"EUR","requiresCredit":false,"paymentTerm":"PT0.1S"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('654b5e89-7c40-48b4-83aa-b67075adfd18', 15, '06ff678f-efb4-4346-84e3-b49c61454567', 'PUBLISHED', '2027-01-02 08:21:09.795959+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x3690b229a479e65bc1957303d88aadc039fa6dec3fc4689d5dc2666a15984ae8326569047fe05fee5455c524db730ad7114508d32ce8b1bf74062ccc6f5660d31e47e2df3c6aad73b296e40c9b10472eb80f57f2463c049b6c3adf3e7654dba0a365acec79fe6695ff3ea192d8b86af2e0272ad02c520a7b2b2d629f16434cafbf53ef2a6f233fbf3f44f696cf48e10c3f57b45621bbc2cf0878e73150375a52392ad1496931c49cd266353cc1506d350a59a4dce57aae29e21e6edb80575b92247cc6522a611e76f6c05795b3b73ce1c8b7f9f38f839d10a6b1d273f6140aca979e7955e9e0fb3ed0f05558d7db21559f2921f7bea32552469fedef657450e16c0c9a0c903d67d36dbedbb94718cf3c823aad406623e9ce7e018d24', '4bb132bbe9bb70643a5bc24485a9e2141510228ffa06244200f56b4e5e9615f3', '3ea22966df9112faf06ede2c27cbfadfd66a65cccaa74a564fd00203404d3ad2', '2027-01-02 08:21:09.922408+00', '3649fcdb45d12ee5a07f5ea0d2e53279da14efb93a8de9c2f95e1dd057302f9f', 4, '864263efd526415651e381f370e0b4bf49ccc7c47a23b6a3db762c23e16fa68b', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":1,"sites":4}', '2027-01-02 08:21:10.031259+00', '2027-01-02 08:21:10.113925+00', '3', '\x495de84037385250f58af3b7d8c884164ab2c6cc10ef4e92d113bc8300d02d6fc0ea70621eb53878031b12a5ba9b6545882243e75d961a0926ec2945aeee103e2b3ce71035506530a31b48be6bd46178fce29b64b39a5ad5ee8dc904e1bee9dd8ceaaf59bd7082fee3a8575c4f19729ded3ca5e20ca06dbf8611d826baa88898b4aba1cbd8c94e29a045a7d88139343c3acac9ed9b435e378ab20975a8c5a286215a99de259582963a37d8e453d9480ca43dc3ea690b465c4ae6eb150c158f083028aed714aa3644159018b19f13522d9143a0f76b68d8022f36857f3094d3062aa33b09c63d43930d532722be5d3ec10645031901ed22087a8d344f4f56bb5ce174a1186da65a3153d7474556dcd5291bc6d9b447a144ef2d4277a8', NULL, false, '91613a800f7907439121cd37619e5a49e526ebfad77f07f131ba99fe1a917bff5cc46669d29d9afefc103bb7ddeb0f31d06161643e35eb07efdd63435e874200', 29, 30, 168, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('eac13a83-04b5-46cc-a376-8f97838ed2bf', 11, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'PUBLISHED', '2027-01-02 08:21:05.379506+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x2c9e4d5bd27937cda9da6de19d0e89861d64345f92c87f720cbd1e148aab916fb7d9b42f400ec4c869ec7c26a04cef3a7fae2a18b987dc50e964cb39bdfdee864eb4f3752c297dc6d8ef33b46641f1fb80dd47ef1c6c1f0deb40541e98af07d846831907ab238d33b9aece57a04825c8c4c16233166b5faae722b54611a7b0456d642d2024c4da8e479e4be35a3d28c6ff949caf48cba5cbc4c85e55031ea806b99be082e5924159b6c585ed73dd22b52e8c14cc25fd0427fbfecd37d3cb0cce65c6afcca8dee3c466fcdc578982b40a428d840f54dd9978a5197f3da7c25f766ef63928a388d5b16e64159601f5e9d7de3d791864b43c27f4f65c8cde514c84d7782f4612d404ba6ce34ebca4a77692f4a1b412e99fc969e8be70b4', '81e06bcd262bc6b1a125e25ed2fc24cdc98eebde93c11cad21f6dc1e9700dcd8', '76d300d5994c19efd4c9b79658ad670819145cd247dfe33dbe1eaee1c6a7090d', '2027-01-02 08:21:05.511326+00', '4a0cf528ed77d4ddde6b859de8b3813d5c4d2b1e236d0a1185a1bfd3d02a1e0f', 3, 'eac2283df418c819e8b8a97f90d1928750ef77bf2837b9bf9ca059b94e72a064', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":3,"sitesDone":0,"sites":3}', '2027-01-02 08:21:05.574736+00', '2027-01-02 08:21:05.695487+00', '3', '\xd473112b110e850f643e1782848e26ac9c1e3831b6e969847715453d1cc632ec714cbab60caa812d2a4cd2634f74b0a93d15009f10f4d8a9fe620b21067d8ef5e6fd065a5f34d0ae1fb5e86289ef2507b1a5bbe2b0cf6cc34ffcb5a312c620493a024810f3a89d1e87df89cb23bb4f3b446a4d2de07e09db1815ff85805761146a26ece0c1ccf7b6e559c26273ede27b880dbac0b7e70c1869c9007def4674dfb00e27f2af92ee306f96c02e7d13b1c0f65e8b5f7107c830f78e5f5e80493ce742d106fa4116c6c91a202f1535b52a5e5bb5f752a75f8c47276825b33eafc2b1811390ec7d55f46b7137417bd64fb68791406a33df1f3ba04159f5a54311c769c4ee6ac9047012d7ccb2ef6591e7085be579cd0b90e051c814e18dce', NULL, false, 'bce80617d5da14d319540b2d0d29bd21acb29753b8bb3d2dba2579b23c39444320176790e55b1c741400b700f9211fc44e2e14f3463bf0b29ce80e1104167d0d', 21, 22, 90, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('42feea06-d5e7-487e-bfbc-fd35cb8c2b5d', 16, '297908bf-3080-4e44-9ada-4cc4e1249a8b', 'PUBLISHED', '2027-01-02 08:21:11.239082+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x446a9c6e738d0d1bd32a3facece0d94760ce0bd838e64548d06e01826d97669da97f24d0b2a772595d3defea484f1417bf9c0b6ce1086c1b505770a66d2419e3e6466e81bd16e79af1a71d6c290f14e395349909e7c4f2fa051b1c4c485ec30bd0682c9792d62074f3b7c12735258fa52e50c88e9348a2a993f6c9ad18f62d0344639492499492573df2abc3edbf5d27d86bd9de767d9b8bba9916e6c9c92590455522373719443546752c1eb9a9fbb522d8adcb4d4fa422312c909f77dc6c57f350b6ff41e498289bece6af4edec775cdc6de59cf5772d8a4d7a20e2baa73e25167d173af79034c02db91ba38bd91f072b0c2d4c414facd9f167485ce034301730e55f4cce040fef36356e6c48bdabd559d9886f6e1767a815305c9', '972c4c95850242637f764a101cf9ede57ac85fee24636b9145cad0a783338008', 'd91bc93dfcd1282489df589e11ecc6cbf25060a1b49b455855043509c305b390', '2027-01-02 08:21:11.366051+00', 'd3bd6ef068fd2878973425c12b6d32f63795f9629be2e81d4202c706d154a085', 5, '2db4da8b816d007bc5ac963137005cf9293995120ce7b88da3b7da4b1a179b68', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":1,"sites":5}', '2027-01-02 08:21:11.438245+00', '2027-01-02 08:21:11.546817+00', '3', '\xd9111679c4cca007e1c5faf38756093e3237d69b8c7f76e94529bbfc98d2219415175884d8c28d820dc0035faa8da1ae01746e2bb43d5786ce2e7f3f734f46be787a261590ff822384d478036310e16db1b719150bcc7ee3590bffd1c05aae5c8a3c6662adc84075f3d837667db0609dfda2a97731df273e733db07687fe04b77e897caaacfc6862ebb464fe0deae5447be5004518e0be267accd1535a7849466b052cd418dac6be137fb0b4072dea81d90b0ae7a4bc9b530171dc9658ed638b879621b235cb677007381359b6631f848b38a9fe7dae6bb77466a5214d941b30092ef4b6c66c87df488d060c39322b4b9c6318922870e3717ba4b3e1d4d4ca50957005fbd54c609eb0cb755ec31c07f4bc6c51eaf5077528bf740703', NULL, false, '81f64cfebf2f32c05f5759c75fbbe349b19c344919e4c354087c2f22ad35478688caf6914d5394d29d02907eff8de00c9b9575cebc09ba3624b5f3a52e49c809', 34, 35, 184, false, NULL, NULL, NULL);
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('8900fbbc-2435-42b5-b372-0fac260a82cb', 12, '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'PUBLISHED', '2027-01-02 08:21:07.522449+00', '2090-01-01 00:00:00+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '\x85d47a5d50d535836707f04b1449c8b91ff2b4ecc2e3e3291d3572e1d52d3afb5617eac19e30ec4f541f1e4b24b405789e5bb59263a1f4f49b0dec4fabaa362579aa289f758c35b92f62f30734bdbe2c5616a5967e905cf0020c46ae28b7bfae93d1aa3d47a886e629380be170719ad29c4d95c05ad1c91f1e213b9e5006705c3312937342e0f6f197cfdfdecb9cb8720fdba4ef8ec8b9fe068d94ac44ff40f20b5a7a71f41f9e98e88fa6b1a4337b18be938d967320394d824d071993b959b288abf8150c6af598a4fad56cb319cfa129ceb2a3e95558bbb7251cec9a64fd04b62a02a4633a2629788ab7ecb8a12e58516baedde7cf826072da3f28a29a3aa1e54b2e3ee5a1abc287025bedb2b00547f89752ba6bef5e417a8b9268', '4f8140b313c0d4e7ea9fb393920e322266f4b54289cee97e1c53befcbe665a4f', '60d14164a6420511edca0a679940f633cedd65f658b02e4f4a74d321236ccf85', '2027-01-02 08:21:07.737949+00', 'db1e7583213854d71103f51648fa8f56ae5edeb987c694333895d63454a1a06a', 3, '24b7f40ad8320f9e4b205108fd88eecf0c2bf4fe0d619c000d86e30534137198', 1000000, 1, 1, NULL, '{"tilesDone":0,"tiles":2,"sitesDone":0,"sites":3}', '2027-01-02 08:21:07.821186+00', '2027-01-02 08:21:07.869524+00', '3', '\x576bba1f29fac43a2f323a89af5b2b30fea133918b59d49b33ab432c867e20920798afa3c9a2898f48147c91ed45e182b291a7bc67be8b78f564a47869eccd9d9df7529f49b69ffe7bdedd9c877405aabe38d14ccbb8bdb629a640fc5d544bb3d8e55a29c3658cc5dc939d50d3b7b3e7cec8a8aac74446808ed023eafaf2aaa675975aec00fa54c9b1dff27d9fed54b51e40d5561321d28f2955ae95273e26899b7b3b4f8d03727a58d896ce9aa783b499b48f88b3117ae3b117435d0c00d5af699b94c6eb3829586b90dec8d7323a42d42b7bbf6babff40394588769a4a3569389639497f233c5f3cdcafc21d5c7eed68a6875aa728904150c0abc6edf0d30bb253e763f183871a0130e0fcd04c6fb2e4016eb0e1ea5020c241dc73', NULL, false, '5beb07b5cde815879f5e8c19d6ed0f92528cc9a3e21be9935ca699b54e4940a4d1555d8df4c10964049552f1878c00a8234509cdc994fa02b1a8fa08129a5f0e', 24, 25, 129, false, NULL, NULL, '{"currency":"EUR","requiresCredit":true,"paymentTerm":"P200Y"}');
INSERT INTO public.rounds OVERRIDING SYSTEM VALUE VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', 13, '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'OPEN', '2027-01-02 08:21:08.21845+00', '2090-01-01 00:00:00+00', '2091-01-01 00:00:00+00', '2092-01-01 00:00:00+00', '\xd43e4227e87e7ad7bf06acfdb106f01882cfdd15f548b90b096e4a6027cca78972e080589220673721c606a64b1a6879daa135ceb010e26a690973b90a431d72310e648cca6047c66f0bd3ba2fff4647ebcde77712954b7a90354ae5532b3e7bf50dbdc4ab7f9f0db555c76a6be6bc21d9cbf01269dcf944e417b5d6caa354cf3ee9d15b446f09180fc6e93c2a65fb26d0ed8f3cad58378b181339f01999aa00c27b75d835a9da64085d6f9e4676e10c82c2350c4f1d456fce7b6ef6bffa4c7587392c8c73a3c1637a10172d2e178094407cfbfe3b21b9f0923d563b67df27359fdc15c083e54da9c6f61b2cc5d7be2250f5f6c99bbd10c885b950714816b0756afcb7ff0306873cf0fde8bcf03ab27c9668354ebcac52aee824d97c', 'e649055f5165f5c7a26a169f2e82a348b8d8843b83dcfb746823e01c59c6a167', '60d14164a6420511edca0a679940f633cedd65f658b02e4f4a74d321236ccf85', NULL, NULL, NULL, NULL, 1000000, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, 26, NULL, NULL, false, NULL, NULL, '{"currency":"EUR","requiresCredit":true,"paymentTerm":"P200Y"}');
INSERT INTO public.sat_out VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', 45);
INSERT INTO public.schedules VALUES ('28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '27dfb7ac-e819-412e-9722-44a8667bca8a', '{"cron":"0 9 * * */2","timeZone":"Europe/Zurich","startsAt":"2095-01-01T00:00:00Z","biddingWindow":"PT2H","paused":false}', '2095-01-02 08:00:00+00');
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (1, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'a', '{"id":"a","position":{"x":0,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (2, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'b', '{"id":"b","position":{"x":50,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (3, '2959a785-43ab-4b55-92a6-e3fa0ec1d311', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'far', '{"id":"far","position":{"x":10000,"y":0},"rangeMeters":100}', NULL, 2, '2027-01-02 08:20:52.492692+00', 'unlicensed', 3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (4, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'quay', '{"id":"quay","position":{"lat":53.545,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (5, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'depot', '{"id":"depot","position":{"lat":53.6,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (7, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'crane', '{"id":"crane","position":{"lat":53.546,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (8, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'tower', '{"id":"tower","position":{"lat":53.547,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (9, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'pier', '{"id":"pier","position":{"lat":53.8,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (6, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'retired', '{"id":"retired","position":{"lat":53.7,"lon":9.966},"rangeMeters":150}', NULL, 2, '2027-01-02 08:20:59.506479+00', NULL, 6, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (10, '00f920b4-979f-46fc-9df7-b6dc3639a08a', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'a', '{"id":"a","sender":{"x":0,"y":0},"receiver":{"x":50,"y":0}}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (41, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'sold-2', '{"id":"sold-2","position":{"lat":50.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (13, '00f920b4-979f-46fc-9df7-b6dc3639a08a', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'e', '{"id":"e","sender":{"x":1500,"y":0},"receiver":{"x":1550,"y":0}}', NULL, 1, NULL, NULL, NULL, 15, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (11, '00f920b4-979f-46fc-9df7-b6dc3639a08a', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'c', '{"id":"c","sender":{"x":500,"y":0},"receiver":{"x":550,"y":0},"maxChannels":1}', NULL, 2, NULL, NULL, NULL, 16, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (17, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'd', NULL, '{"id":"d","sender":{"x":900,"y":0},"receiver":{"x":950,"y":0}}', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (12, '00f920b4-979f-46fc-9df7-b6dc3639a08a', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'b', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0}}', '{"id":"b","sender":{"x":110,"y":0},"receiver":{"x":160,"y":0},"maxChannels":1}', 2, NULL, NULL, NULL, 18, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (19, 'a156eddb-7cf0-4278-9a79-cab9360de603', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 's0', '{"id":"s0","position":{"x":200,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (20, 'a156eddb-7cf0-4278-9a79-cab9360de603', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 's1', '{"id":"s1","position":{"x":124.69796037174672,"y":156.36629649360597},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (21, 'a156eddb-7cf0-4278-9a79-cab9360de603', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 's2', '{"id":"s2","position":{"x":-44.50418679126287,"y":194.98558243636472},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (22, 'a156eddb-7cf0-4278-9a79-cab9360de603', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 's3', '{"id":"s3","position":{"x":-180.19377358048382,"y":86.77674782351164},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (23, 'a156eddb-7cf0-4278-9a79-cab9360de603', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 's4', '{"id":"s4","position":{"x":-180.19377358048382,"y":-86.7767478235116},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (24, 'a156eddb-7cf0-4278-9a79-cab9360de603', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 's5', '{"id":"s5","position":{"x":-44.50418679126292,"y":-194.98558243636472},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (25, 'a156eddb-7cf0-4278-9a79-cab9360de603', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 's6', '{"id":"s6","position":{"x":124.69796037174667,"y":-156.36629649360597},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (26, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'campus', '{"id":"campus","rangeMeters":150,"area":{"type":"MultiPoint","coordinates":[[9.966,48],[9.966,48.01]]}}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (27, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'rival', '{"id":"rival","position":{"lat":48.001,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (29, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'evicted', '{"id":"evicted","position":{"lat":48.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (28, 'e7dbd0bd-cae6-4c53-92f1-cf6e9ddbed91', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'removed', '{"id":"removed","position":{"lat":48.1,"lon":9.966},"rangeMeters":150}', NULL, 2, '2027-01-02 08:21:04.64685+00', 'unlicensed', 19, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (30, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'old', '{"id":"old","position":{"lat":50,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (32, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'sold', '{"id":"sold","position":{"lat":50.2,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (33, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'offered', '{"id":"offered","position":{"lat":50.3,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (34, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'clashing', '{"id":"clashing","position":{"lat":50.001,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (36, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'given-up', '{"id":"given-up","position":{"lat":50.5,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (37, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'taken', '{"id":"taken","position":{"lat":50.6,"lon":9.966},"rangeMeters":150}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (42, '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'a', '{"id":"a","position":{"x":0,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (31, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'reduced', '{"id":"reduced","position":{"lat":50.1001,"lon":9.966},"rangeMeters":150}', NULL, 2, NULL, NULL, NULL, 39, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (35, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'growing', '{"id":"growing","position":{"lat":50.4,"lon":9.966},"rangeMeters":150}', '{"id":"growing","position":{"lat":50.4,"lon":9.966},"rangeMeters":300}', 2, NULL, NULL, NULL, 40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (43, '14752b67-2c51-4704-9873-c5ff74dfcbe0', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'b', '{"id":"b","position":{"x":50,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (44, '14752b67-2c51-4704-9873-c5ff74dfcbe0', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'far', '{"id":"far","position":{"x":10000,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (45, '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'absent', '{"id":"absent","position":{"x":20000,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (46, 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'a', '{"id":"a","position":{"x":0,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (47, 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'b', '{"id":"b","position":{"x":50,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (48, 'ab5cb2fc-123a-41f1-8db2-a4dedaf663f1', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'far', '{"id":"far","position":{"x":10000,"y":0},"rangeMeters":100}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (51, '06ff678f-efb4-4346-84e3-b49c61454567', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'rival', '{"id":"rival","transmitters":[{"position":{"lat":46.99,"lon":7.02},"serviceMeters":[380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,370,360,380,380,380,380,350,340,350,370,340,330,330,340,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,330,300,300,310,320,330,350,360,380,380,370,380,380,380,380,380,380],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,350,370,410,380,350,370,390,540,540,540,540,540,540,540,540,540,520,500,480,470,480,540,540,540,370,310,310,320,330,340,350,370,400,420,410,470,500,540,540,540,540],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 53, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', NULL, NULL, NULL, NULL, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (52, '06ff678f-efb4-4346-84e3-b49c61454567', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'beyond', '{"id":"beyond","transmitters":[{"position":{"lat":47.03,"lon":7.02},"serviceMeters":[380],"interferenceMeters":[540],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 54, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', 'Its contours reach ground that no terrain file covers, which was taken as level.', NULL, NULL, NULL, NULL, NULL, 49644);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (49, '06ff678f-efb4-4346-84e3-b49c61454567', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'hill', '{"id":"hill","network":"main","transmitters":[{"position":{"lat":46.985,"lon":7.02},"serviceMeters":[380,380,380,380,360,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,360,380,380,370,350,340,320,310,300,290,270,250,235,225,225,225,230,245,260,270,270,280,280,290,320,380,380,380,380],"interferenceMeters":[410,410,420,420,450,460,470,480,480,470,460,440,420,410,540,530,470,450,470,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,380,420,400,380,360,350,330,320,310,310,290,270,250,240,230,235,240,250,510,540,540,540,540,540,540,540,420,410,410],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 55, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', NULL, NULL, NULL, NULL, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (50, '06ff678f-efb4-4346-84e3-b49c61454567', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'vale', '{"id":"vale","network":"main","transmitters":[{"position":{"lat":46.98,"lon":7.02},"serviceMeters":[380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,370,350,340,340,350,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380,380],"interferenceMeters":[540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,540,350,540,540,540,440,410,410,410,390,390,390,400,400,390,390,400,410,410,440,490,540,540,540,540],"heightMeters":25,"eirpDbm":40}]}', NULL, 1, NULL, NULL, NULL, 56, '17c828463de46fe0e2610438a7bdc3134ee5b362a257d5be0b04c91d27a990b7', NULL, NULL, NULL, NULL, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (57, '06ff678f-efb4-4346-84e3-b49c61454567', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'waiting', NULL, '{"id":"waiting","transmitters":[{"position":{"lat":46.975,"lon":7.02},"heightMeters":25,"eirpDbm":40}]}', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, NULL, NULL, 49283);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (59, '297908bf-3080-4e44-9ada-4cc4e1249a8b', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'a-west', '{"id":"a-west","lot":"west"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (60, '297908bf-3080-4e44-9ada-4cc4e1249a8b', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 'a-east', '{"id":"a-east","lot":"east"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (61, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'b-west', '{"id":"b-west","lot":"west"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (62, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 'b-east', '{"id":"b-east","lot":"east"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.sites OVERRIDING SYSTEM VALUE VALUES (63, '297908bf-3080-4e44-9ada-4cc4e1249a8b', '5a7af25b-b369-4bc1-9e38-c80781d5642d', 'c-west', '{"id":"c-west","lot":"west"}', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.standing_bids VALUES (5, '\x95be735499071760df00c6733d2a39f147d15ce941bcaadca938ce6ff37c8ef0033d603a38f11ca3244dbead4e135c49a563427a20f4a31dadbbc3c3d2ce2af1c66c14e0473883b6320f7692d434a0a8005fe0ac31150ae44768a7be6f26c0ff3905b78864aeab23191e59e48914242f6e0fbeba6288b0737e66eaa3426ed127e15c9e8f00c7ae0029912cd616b0ac3b066591f399cb493e1fa65621516af62162d09b2fe258f94fc46f1150fa6416b540f52088543232cf471b54cca9dc42d96dce78ca83f7a8dc663d6d91a29628a32ae0105c14b4f1b3105098b0666e9ad6a9a9d32e591631d36f4b5b6aaab633c45373d1dae8655469bef0a04763235c75eb02f8826449f90f011bf30325f7affdc322da2ebae60982b58963a7', false, 0, NULL, NULL);
INSERT INTO public.standing_bids VALUES (42, '\x2df291ec7a08af506846feb8d1a02e61cac301b95a250b2d9ed652a4036bed5bf090d4742f4697989fb1d4546864cf082664f2f76c7ffd3fd5fa5cf4212ba26215f1a24c2f9c9477c898dcd067a5d17f285785327a360e1b896eaf075b997ae405ea19a3dd86499e91cc3191bed3aa3c74f1a09613ab3f06f33d50a7cceab4a151093c65087a412a236ee5f7c20c4ee59ecf101cf2db10d86c5856393dc60cdcf556a60a31f069d5eba751c864bdd1e00d0d5669572d97d896761c5244061b96681ea704c688df65a3184ce266a94153945db0d0a0cdf5e20ff21c03e66b6a273a409cdb6d4e236131eae7e0dbb77d085403ab10f0e54b37d6cfcaef72431d0e0cab7c8d646e370f7d8c1b2afafacb7c24b2535f9bf22801a85fb5b6', false, 0, NULL, NULL);
INSERT INTO public.standing_bids VALUES (44, '\x9ad1ab3eecdb1590cea07a7d0219e8dd49a6bf39b3aff29d9a59a9e216912f1e8b22c815d13ab9179e18da30e2a7089f9c18d9e813f3f510479a58878cba1424e1ad800b297ba485624524921c8578991e4fcb162b9dadebb3a14a56de6c39135b98a65a3553a5c6822feb00d0d07a81edb9785b5720908f68468da2832bca9ff46d7c18d27abe8666f67ef8922f9f7f180b18d690aacedf79258afbd6aa69acb6e636261ba32084ef82459e4c892a10d6a4c652d0c669793e5c4b6b975dd4775a124b880f2f74a33c37b3af82287b24175483aa6e50166b6948515264017b1f4f96161df1d90cd6732d2cbf4f84256ce8438eab74427a7296e71e5e1c7bc7a39d00afa569d435de6f6e9f98ea0b2740e05f6e20fda8e0f01bf79e89', false, 0, NULL, NULL);
INSERT INTO public.standing_bids VALUES (45, '\xf520a990b6afd45e8934408aee5bac726a8e01c5da7ccc6349f5cec08d7415691135a5cd051bd03eb4dae953038649e8117c0b3b682c4f744d225eed8296a01856a7db3beefb45ea5c6ae136f1275dc2a6931ec05c9bc2143411a3d815504babd2c879db4e85eb8179990ec29491950025180cc68528b849eff16c33cac2c70d0a4961a155a6cb70d95dbacfc297add3c5c64a79ab9eedda0be5f5161afab80abdfbd1e727ecdbf955bb413f0f4dbb4ac29d7a388b6f5c4bd1dacee31bd3c3de872dfa0e79b720df686cf32f6f0b3aded3f32de9c8adff589b1a81e4cfdf409e432c00e1b47bb5e7c22c11d97b2dcfb00bd2e68f1c9e6b76fe2978c3d00f8ea396c1debb39db2c1978ec277f8acc83b1a9015db0555ada3d91b0e4dc', false, 0, NULL, NULL);
INSERT INTO public.standing_earmarks OVERRIDING SYSTEM VALUE VALUES (1, '14752b67-2c51-4704-9873-c5ff74dfcbe0', 'e216f863-1dc5-44b2-8f45-b87dde4736eb', 1000);
INSERT INTO public.terrain_grids VALUES ('06ff678f-efb4-4346-84e3-b49c61454567', 'b19d1a645ac22e772b0d0f4fc1dedc092c2062fe5093a18ef2b74876b02eff68', '\x78018d56bfcb253514bd2b5e90145e9134014d93669ad70cc80379e27e8d168bb0fd368b7622fb0f5888585958db682d5a0a9fc582d8bce6814eb169d2a489459a80dce63611f4ac609fc04b66e0cd99fbe39c73e7c1c30fbff8ebfb9f4faf3f7c8bbe7af3d9b7dfbcfff8e38f5ee88f7fff7f1251c46f73d8565627e7396e9747a76451d45aa331845d3c794eda38edd20b9bfdb30286ff7ccd2ce2d3dd79df5ca0d975ce614cec420ae4264be2d1dd6cab783f10007dd8b7d339449ac68eccacd39c7b7082176eae77c7ba8af7cb9cec24842d5db6e8c805c7d690b169c22df38c6207d35cc5fbd36c3ae7e396ce29309d62e0360e1640e30ee04c2d1b2fd7ef8da908d08718f7286e3befa2b9a34931e9a02d924d6d87da588defbd69641e0b11a2077767e0359b94ce6d58084463e6d2c732de53549ea3f7338424c9df5d62cf3a4122c74345491a955e6db97e9fd2641f3d9b03683a6d7be88dc81c4df2ea7b9b9586ea7afd9eb273db263ac042b745e03515196e7416e356e7201d8e97e37be2bc3f9d7c259328212609539c03af0b4115c798de949868b51f4fc0bdfd2c03358b94764772119064d4d18c6a3194d0c0195d941b7d87a69e3737a6b2008fd9eda021d2ecc3f468880d0264906071b5e9c164df150132d24dd003b90e164ff05a71a1b3cd3917e1e884f67eb039cd2813b4763a6dbd4c2783a5d7d9aa39d35eb1ade23df3c2091cb4971d26bb4bd25a1b9e7c82d39402bc5e74d878b008f8c7e6698e46530dee4297e8b4944e8cbc854706d268454d57f1de864bd53aacc2a4d8684fe05ce9ea5292c82e8faea343bff6ca627c5f0e0f81d679c5930423649b1957d38704160f666d0551ea2adeefb5a140ad1c39ab6c5ea6b5aa2624f1a539433c949f67347815efb572cdd96ac9b7da80012e1785dd93179b1c3888cbf7bf755dcef7ddf6fc7aadb51ea30d5803052bc082c5c2f50584f456f37dae7d35becfebf5f9916f372459b5aba0db4892c1dfa992f640bd97fb7c6bab789fd5e3566fb7dc619fda416e48c1c1600c276f31426dc7ed7a2ce3bd535aafb9562dd02a660913c66594de0dddf01e737394e39697f17e857b98d64ab935994399419ee4158683d1ab3e486f785d5de5f32722f3e46ad366cd43aad00a4406a9002a60db788ca3d465bdbd9aa2df23c1ef10cc6837cc5e640efbff8f818491d2d1fbde56e3fb29a289673f1523088f95dcedc0070b7ba78e7184a4b71bdc70516ef498e2e5d186d10bea6aae76c5aced28a5276315c210318562c6bf03296690');
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '2fb8f3a7-4610-439b-969a-8e56e3903ec9/3c6fc08f-0cae-4fea-8cfd-52ff6d0a3452', NULL, '2127-01-02 08:20:58.94165+00', false, NULL, '2027-01-02 08:20:59.038211+00', NULL, 0, NULL, 3, NULL);
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '2fb8f3a7-4610-439b-969a-8e56e3903ec9/899ff3fb-a940-4289-90b5-cc2df566c1d5', NULL, '2127-01-02 08:20:58.94165+00', false, NULL, '2027-01-02 08:20:59.147769+00', NULL, 0, NULL, 5, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '850a3e33-bd6c-4fe4-bca4-fdc6b6921594/ca599e43-2b4a-4968-8be7-27212851dac4', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '88c38753-0b58-4829-a5c6-5bdc17878f98/bbfb6d4d-f2fa-4b5f-9784-48bd7775130a', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '99dbebda-1ffb-4826-bb31-73ff71032adc/795111a3-5c17-4a7a-b000-ef27a9957df6', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-round', 'a1d7f129-9575-4085-a9c3-b2e544b31644/c25fffea-5d7c-4d36-ba7a-fb99ba6288db', NULL, '2092-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('open-scheduled-round', '27dfb7ac-e819-412e-9722-44a8667bca8a/207f9ef3-3884-4ad5-8ca1-db229c0c6573', NULL, '2095-01-02 08:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '53e08fb7-f9d2-4b29-9408-2c00ca6449ea/e54833fa-44e6-4e1a-be40-29c4900147f2', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '056afbea-890d-42cf-a867-a6835ae498ab/e9a7d561-b19e-40c2-aea3-29cbc5a22836', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '0118813b-f0c9-44e4-8106-7e43695d9826/f5f671bd-707b-4737-9f25-e40fc4e0d561', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'ba69f56c-e17c-4272-910e-cdbf90918b53/78fcc46d-e4de-4d6a-86e4-c70fba139719', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', 'eac13a83-04b5-46cc-a376-8f97838ed2bf/66b70822-6fc0-42e6-8c7a-b30c93c3f325', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '8900fbbc-2435-42b5-b372-0fac260a82cb/991079d4-5f81-432f-a837-60093ca9c0c7', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '8900fbbc-2435-42b5-b372-0fac260a82cb/ef0d16c1-83a5-4d4e-9ce8-f8bf0bf015d6', NULL, '2127-01-02 08:21:07.869524+00', false, NULL, '2027-01-02 08:21:07.981668+00', NULL, 0, NULL, 3, NULL);
INSERT INTO public.timer_jobs VALUES ('enforce-payment-term', '8900fbbc-2435-42b5-b372-0fac260a82cb/df93635e-6708-4f08-ad1c-5a9b60b0fc62', NULL, '2127-01-02 08:21:07.978478+00', false, NULL, '2027-01-02 08:21:08.159256+00', NULL, 0, NULL, 3, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '8a6142e5-09d5-4711-84c6-81021a30367e/a86860dc-08ad-4bc2-8c44-815f3795b6e6', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '081cde3e-3c1d-44d5-ac33-e2a2db5e1637/238bdf28-6f24-435c-8287-2315b68c63e9', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '654b5e89-7c40-48b4-83aa-b67075adfd18/9515cc22-d4f3-40da-a403-39efa966464c', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.timer_jobs VALUES ('close-round', '42feea06-d5e7-487e-bfbc-fd35cb8c2b5d/ee93b959-124f-4fe3-8916-0f739b39e96a', NULL, '2090-01-01 00:00:00+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.uncovered_bids VALUES ('8a6142e5-09d5-4711-84c6-81021a30367e', '780756e1-6ecf-4d67-b3f1-deb6a08056fa', 0, '{far}', 1, 0);
INSERT INTO public.zones OVERRIDING SYSTEM VALUE VALUES (1, '28e19c70-33a5-4e99-a792-3c49e0ffe2ce', '{"type":"Feature","properties":{"name":"Radar","channels":[1],"radiusMeters":500},"geometry":{"type":"Point","coordinates":[9.966,53.6]}}', '2027-01-02 08:20:59.729676+00', NULL, 7, NULL);
INSERT INTO public.zones OVERRIDING SYSTEM VALUE VALUES (2, '59b3b5e0-f8e4-4022-b7fb-f34a1b9ad873', '{"type":"Feature","properties":{"name":"radar","channels":[2],"radiusMeters":200},"geometry":{"type":"Point","coordinates":[9.966,50.0]}}', '2027-01-02 08:21:07.429908+00', NULL, 23, NULL);
SELECT pg_catalog.setval('public.accounts_ordinal_seq', 7, true);
SELECT pg_catalog.setval('public.api_keys_ordinal_seq', 8, true);
SELECT pg_catalog.setval('public.audit_log_id_seq', 187, true);
SELECT pg_catalog.setval('public.awards_id_seq', 26, true);
SELECT pg_catalog.setval('public.bills_id_seq', 15, true);
SELECT pg_catalog.setval('public.earmarks_id_seq', 4, true);
SELECT pg_catalog.setval('public.event_positions', 179887805885453, true);
SELECT pg_catalog.setval('public.events_id_seq', 184, true);
SELECT pg_catalog.setval('public.lease_transfers_ordinal_seq', 6, true);
SELECT pg_catalog.setval('public.ledger_entry_ids', 179887805893739, true);
SELECT pg_catalog.setval('public.lot_areas_id_seq', 3, true);
SELECT pg_catalog.setval('public.market_steps', 36, true);
SELECT pg_catalog.setval('public.markets_ordinal_seq', 10, true);
SELECT pg_catalog.setval('public.payment_warnings_id_seq', 6, true);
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
