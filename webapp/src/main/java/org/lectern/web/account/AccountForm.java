package org.lectern.web.account;

/**
 * What the forms to sign up, log in or use a link show.
 *
 * @param next the path to go to afterwards
 * @param guestAnswers how many answers were given in this browser without an account
 * @param guestKnown whether the store holds anything of this browser's guest
 * @param keep whether the box that adds the guest's work to the account is ticked
 */
public record AccountForm(
    String name, String email, String next, int guestAnswers, boolean guestKnown, boolean keep) {}
