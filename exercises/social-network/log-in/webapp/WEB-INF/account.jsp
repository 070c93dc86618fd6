<a href="/sign-up">Sign up</a>
<a href="/log-in">Log in</a>
