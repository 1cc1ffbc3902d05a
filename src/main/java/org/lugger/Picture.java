package org.lugger;

/**
 * A web page that needs no other file.
 *
 * @param status {@link Status#SOLVED} if there is a page
 * @param message why there is no page; else empty
 */
public record Picture(Status status, String html, String message) {}
