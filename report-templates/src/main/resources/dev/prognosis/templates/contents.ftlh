<#-- The sections of body.ftlh, for the contents, the bookmarks and the navigation. -->
<#assign contents = [{"id": "verdict", "title": "Verdict"}]
  + report.comparison???then([{"id": "changes", "title": "What changed"}], [])
  + print?then([], [{"id": "explorer", "title": "Explore", "unnumbered": true}])
  + report.curves?map(c -> {"id": c.id, "title": c.name + " along " + c.axis})
  + report.tables.responses???then([{"id": "responses", "title": "All responses"}], [])
  + report.tables.gates???then([{"id": "gates", "title": "All gates"}], [])
  + report.responses?map(r -> {"id": r.id, "title": r.name, "response": r})
  + [{"id": "matrices", "title": (print && report.copMatrix.parts?has_content)?then("Matrices", "Correlations")},
     {"id": "data", "title": "Data and inputs"},
     {"id": "provenance", "title": "Provenance"},
     {"id": "terms", "title": "Terms"}]>
