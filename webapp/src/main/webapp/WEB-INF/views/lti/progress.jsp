<l:page title="Keep your progress" styles="account">
  <main id="main" class="page account-page">
    <div class="page-head"><h1>Is this your work?</h1></div>
    <section class="panel">
      <lti:answer action="enter">
        <p>A guest has sent ${model.answers} ${model.answers == 1 ? 'answer' : 'answers'} from this browser. Answers that move into your account count as your attempts.</p>
        <div class="actions">
          <button class="button primary" name="keep" value="yes">Yes, keep it</button>
          <button class="button">No, go on without it</button>
        </div>
      </lti:answer>
    </section>
  </main>
</l:page>
