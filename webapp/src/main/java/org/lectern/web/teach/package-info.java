/**
 * The pages under {@code /classes}. {@link org.lectern.web.teach.ClassRoutes} lists each with who
 * may see it; the packages beneath hold them, by feature.
 */
package org.lectern.web.teach;
