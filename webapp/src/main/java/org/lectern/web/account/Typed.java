package org.lectern.web.account;

/**
 * What a form that leads into an account shows.
 *
 * @param next the path to go to afterwards
 * @param guestAnswers how many answers were given in this browser without an account
 */
public record Typed(String name, String email, String next, int guestAnswers) {}
