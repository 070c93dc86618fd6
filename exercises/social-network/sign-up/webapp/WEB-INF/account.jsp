<a href="/sign-up">Sign up</a>
