<learn:drawer title="Give up?">
  <p>
    You have not solved this yet<c:if test="${model.hintsLeft > 0}">, and ${model.hintsLeft == 1 ? 'one hint is' : model.hintsLeft += ' hints are'} left</c:if>.
    If you look now, Lectern records that you saw the solution first. You can still submit an answer afterwards.
  </p>
  <div class="actions">
    <button type="button" class="button" data-drawer="close">Keep trying</button>
    <button type="button" class="button" data-drawer="give-up">Show the solution</button>
  </div>
</learn:drawer>
