<%@ tag description="What joining a class lets its instructors do" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
Its instructors will see your name, your email address and your answers to what they assign, and can reset your password.
