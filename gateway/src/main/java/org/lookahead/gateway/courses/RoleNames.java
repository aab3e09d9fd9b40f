package org.lookahead.gateway.courses;

import java.util.Optional;

/** What rosters call the roles, in English and Portuguese, Moodle's and Canvas's words included. */
final class RoleNames {
    private RoleNames() {}

    /** No role at all means a student. */
    static Optional<Role> read(String text) {
        if (text.isBlank()) {
            return Optional.of(Role.STUDENT);
        }
        return switch (PersonalName.of(text).joined()) {
            case "student", "learner", "estudante", "aluno", "aluna", "alunoa", "discente" -> Optional.of(Role.STUDENT);
            case "assistant",
                    "ta",
                    "teachingassistant",
                    "noneditingteacher",
                    "assistente",
                    "monitor",
                    "monitora",
                    "moderador",
                    "tutor",
                    "tutora" -> Optional.of(Role.ASSISTANT);
            case "instructor",
                    "teacher",
                    "editingteacher",
                    "lecturer",
                    "professor",
                    "professora",
                    "docente",
                    "instrutor",
                    "instrutora" -> Optional.of(Role.INSTRUCTOR);
            default -> Optional.empty();
        };
    }
}
