package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;

/** Who can use a member, from fewest to most. */
enum Visibility {
    PRIVATE,
    PACKAGE,
    PUBLIC;

    /** As it is declared. Protected counts as public, since anyone may subclass. */
    static Visibility of(Member member) {
        Member owner = member.owner();
        if (member.has("private")) {
            return PRIVATE;
        }
        boolean implied = member.kind() == Member.Kind.ENUM_CONSTANT
                || (owner != null && owner.keyword().endsWith("interface"));
        return implied || member.has("public") || member.has("protected") ? PUBLIC : PACKAGE;
    }

    static boolean isApi(Member member) {
        Member owner = member.owner();
        return of(member) == PUBLIC && (owner == null || isApi(owner));
    }
}
