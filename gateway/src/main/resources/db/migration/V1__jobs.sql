create table batch (
    id         uuid primary key,
    owner      text        not null,
    feature    text,
    total      integer     not null,
    done       integer     not null default 0,
    rejected   integer     not null default 0,
    failed     integer     not null default 0,
    created_at timestamptz not null default now(),
    check (done + rejected + failed <= total)
);
create index batch_by_owner on batch (owner);

-- Requests and outcomes are JSON in bytea: jsonb would parse every one, and refuses a NUL in a student's answer.
create table job (
    id          uuid primary key,
    owner       text        not null,
    feature     text,                   -- null for an ad-hoc job
    kind        text        not null,
    language    text        not null,
    lane        text        not null,
    status      text        not null default 'queued',
    batch_id    uuid,
    batch_index integer,
    seq         integer,                -- the order of ending within the batch
    request     bytea,                  -- until the job ends
    outcome     bytea,                  -- the result or the problem
    created_at  timestamptz not null default now(),
    ended_at    timestamptz
) with (toast_tuple_target = 8160);     -- an ordinary sheet is not worth compressing
create index job_by_owner on job (owner);
create unique index job_in_batch on job (batch_id, batch_index) where batch_id is not null;
create unique index job_event on job (batch_id, seq) where seq is not null;
create index job_expiry on job (ended_at) where feature is null and batch_id is null and ended_at is not null;

-- One row for each queued job.
create table outbox (
    job_id        uuid primary key references job on delete cascade,
    place         bigint generated always as identity,
    lane          text        not null,
    stage         text        not null,
    request_bytes integer     not null,
    trace_parent  text,
    claimed_until timestamptz not null default '-infinity',
    published_at  timestamptz,
    publications  integer     not null default 0,
    created_at    timestamptz not null default now()
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000, vacuum_truncate = false);
-- Serves the relay, the sweep and the backlog's count: after a large batch the table is mostly empty pages.
create index outbox_by_lane on outbox (lane, published_at, place);

create table idempotency_key (
    scope       bytea primary key,      -- a digest of the caller, the path and the key
    fingerprint bytea       not null,   -- a digest of the body
    outcome     bytea,
    created_at  timestamptz not null default now()
);
create index idempotency_key_expiry on idempotency_key (created_at);
