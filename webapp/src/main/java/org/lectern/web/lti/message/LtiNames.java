package org.lectern.web.lti.message;

/** The names that 1EdTech's specifications give to claims and permissions. */
public final class LtiNames {
  public static final String SPEC = "https://purl.imsglobal.org/spec/";
  public static final String CLAIM = SPEC + "lti/claim/";
  public static final String DEEP_LINK_CLAIM = SPEC + "lti-dl/claim/";
  public static final String GRADES_CLAIM = SPEC + "lti-ags/claim/endpoint";
  public static final String ROSTER_CLAIM = SPEC + "lti-nrps/claim/namesroleservice";

  public static final String SEND_SCORES = SPEC + "lti-ags/scope/score";
  public static final String MANAGE_COLUMNS = SPEC + "lti-ags/scope/lineitem";
  public static final String READ_COLUMNS = MANAGE_COLUMNS + ".readonly";
  public static final String READ_ROSTER = SPEC + "lti-nrps/scope/contextmembership.readonly";

  public static final String VERSION = "1.3.0";
  public static final String LINK_REQUEST = "LtiResourceLinkRequest";
  public static final String DEEP_LINK_REQUEST = "LtiDeepLinkingRequest";

  private LtiNames() {}
}
