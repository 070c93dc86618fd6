/**
 * The settings that several commands share. Each is an option, or else an environment variable,
 * which is how a deployed WAR gets it.
 */
package org.lectern.web.serve.settings;
