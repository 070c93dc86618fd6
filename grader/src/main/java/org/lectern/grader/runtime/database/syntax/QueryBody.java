package org.lectern.grader.runtime.database.syntax;

/** A query without its {@code WITH}, {@code ORDER BY} and {@code LIMIT}, or one in parentheses. */
public sealed interface QueryBody extends Node permits Select, SetOperation, Query {}
