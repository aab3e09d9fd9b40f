package org.lookahead.gateway.auth;

/** The one caller who is not a person in the database. */
record TokenAdministrator() implements Caller {
    @Override
    public String id() {
        return "administrator";
    }

    @Override
    public boolean isAdministrator() {
        return true;
    }

    @Override
    public boolean isStaff() {
        return true;
    }
}
