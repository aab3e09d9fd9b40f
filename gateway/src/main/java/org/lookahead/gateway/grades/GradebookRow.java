package org.lookahead.gateway.grades;

import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.courses.MemberView;
import org.lookahead.gateway.submissions.Standing;
import org.lookahead.gateway.submissions.Submission;

/** A student with their standing and the submission that it rests on. */
record GradebookRow(
        MemberView member, Standing standing, @Nullable Submission submission) {}
