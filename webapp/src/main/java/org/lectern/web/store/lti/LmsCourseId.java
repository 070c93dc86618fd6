package org.lectern.web.store.lti;

/** Names a course of an LMS. LTI calls it a context, whose id is unique within a deployment. */
public record LmsCourseId(long platform, String deployment, String context) {}
