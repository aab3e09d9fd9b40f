-- People, courses and their grades. Deleting a person or a course takes everything of theirs along.
-- JSON is kept as text, since it is only ever read whole.

create table person (
    id              uuid primary key,
    email           text unique,
    name            text    not null,
    administrator   boolean not null,
    creates_courses boolean not null
);

-- Whoever holds LOOKAHEAD_ADMIN_TOKEN.
insert into person values ('00000000-0000-0000-0000-000000000000', null, 'Administrator', true, true);

create table course (
    id   uuid primary key,
    name text not null
);

-- A token or an invite with a course opens that course alone.
create table token (
    id        uuid primary key,
    hash      text        not null unique,
    person_id uuid        not null references person on delete cascade,
    course_id uuid references course on delete cascade,
    name      text        not null,
    session   boolean     not null,
    created   timestamptz not null,
    expires   timestamptz
);
create index on token (person_id);

create table invite (
    hash      text primary key,
    person_id uuid        not null references person on delete cascade,
    course_id uuid references course on delete cascade,
    expires   timestamptz not null
);
create index on invite (person_id);

create table member (
    id             uuid primary key,
    course_id      uuid not null references course on delete cascade,
    person_id      uuid not null references person on delete cascade,
    name           text not null,
    role           text not null,
    canvas_id      text,
    institution_id text,
    unique (course_id, person_id)
);
create index on member (person_id);

create table assignment (
    id         uuid primary key,
    course_id  uuid        not null references course on delete cascade,
    created    timestamptz not null,
    edition    integer     not null, -- counts every edit
    revision   integer     not null, -- counts the edits that could change a mark
    source     text        not null,
    definition text        not null,
    answer_key text        not null
);
create index on assignment (course_id);

-- What one assignment's files call a member. Moodle, for one, numbers its participants anew in each assignment.
create table member_alias (
    assignment_id uuid not null references assignment on delete cascade,
    alias         text not null,
    member_id     uuid not null references member on delete cascade,
    primary key (assignment_id, alias)
);
create index on member_alias (member_id);

-- One member in one assignment. Whatever changes their attempts or grade locks this row first.
create table standing (
    id                uuid primary key,
    assignment_id     uuid    not null references assignment on delete cascade,
    member_id         uuid    not null references member on delete cascade,
    attempts_used     integer not null default 0,
    attempts_marked   integer not null default 0,
    events            integer not null default 0,
    extended_due      timestamptz,
    extended_closes   timestamptz,
    extended_attempts integer,
    submission_id     uuid,
    score             double precision,
    max_score         double precision,
    override_score    double precision,
    override_comment  text
);
create index on standing (assignment_id);
create index on standing (member_id);

create table submission (
    id            uuid primary key, -- also that of the job that first marks it
    standing_id   uuid             not null references standing on delete cascade,
    attempt       integer          not null,
    submitted     timestamptz      not null,
    language      text             not null,
    answers       text             not null,
    imported_by   uuid references person on delete set null,
    fingerprint   text,
    lms_late      boolean,
    file_problem  text,
    revision      integer          not null,
    late          boolean          not null,
    late_penalty  double precision not null,
    status        text             not null,
    marks         text,
    staff_scores  text,
    staff_comment text,
    reviewed      boolean          not null,
    score         double precision not null, -- before any penalty
    max_score     double precision not null,
    undecided     double precision not null, -- what a look by staff could still add
    attention     text,
    unique (standing_id, attempt)
);
create index on submission (imported_by) where imported_by is not null;

create table original_file (
    id            uuid primary key,
    submission_id uuid    not null references submission on delete cascade,
    name          text    not null,
    size          integer not null,
    content       bytea   not null
);
create index on original_file (submission_id);

-- Both the history of grades and the log that sockets replay. Staff count by seq and a student by own_seq.
create table grade_event (
    assignment_id uuid        not null,
    seq           bigint      not null,
    standing_id   uuid        not null references standing on delete cascade,
    own_seq       integer     not null,
    member_id     uuid        not null,
    submission_id uuid,
    happened      timestamptz not null,
    by_person     uuid references person on delete set null,
    cause         text        not null,
    comment       text,
    status        text        not null,
    from_score    double precision,
    to_score      double precision,
    max_score     double precision not null,
    primary key (assignment_id, seq)
);
create index on grade_event (standing_id, own_seq);
create index on grade_event (by_person) where by_person is not null;

-- Held until commit, so that events become visible in the order of their numbers.
create table grade_event_counter (
    assignment_id uuid primary key references assignment on delete cascade,
    last_seq      bigint not null
);

create table regrade (
    id            uuid primary key,
    assignment_id uuid        not null references assignment on delete cascade,
    batch_id      uuid        not null,
    created       timestamptz not null,
    decision      text
);
create index on regrade (assignment_id);

create table remark (
    id            uuid primary key, -- also that of its job
    regrade_id    uuid not null references regrade on delete cascade,
    submission_id uuid not null references submission on delete cascade,
    status        text not null,
    marks         text
);
create index on remark (regrade_id);
create index on remark (submission_id);
