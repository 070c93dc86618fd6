<%-- Links to the members' pages, as they are built. --%>
