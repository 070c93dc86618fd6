/** The pages under {@code /classes}. {@link ClassRoutes} lists each, with who may see it. */
package org.lectern.web.teach;
