<#-- The sections of body.ftlh, for the contents, the bookmarks and the navigation. -->
<#assign contents = [{"id": "verdict", "title": "Verdict"}]
  + report.comparison???then([{"id": "changes", "title": "What changed"}], [])
  + report.measurements???then([{"id": "measurements", "title": "Against the measurements"}], [])
  + report.calibration???then([{"id": "calibration", "title": "Calibration"}], [])
  + print?then([], [{"id": "explorer", "title": "Explore", "unnumbered": true}, {"id": "runs", "title": "The runs", "unnumbered": true}])
  + report.fields?map(f -> {"id": f.id, "title": f.name, "cop": f.cop?keep_before(" ")})
  + report.wholeCurves?map(c -> {"id": c.id, "title": c.name + " along " + c.axis, "cop": c.cop?keep_before(" ")})
  + report.curves?map(c -> {"id": c.id, "title": c.name + " along " + c.axis})
  + report.tables.responses???then([{"id": "responses", "title": "All responses"}], [])
  + report.tables.gates???then([{"id": "gates", "title": "All gates"}], [])
  + report.responses?map(r -> {"id": r.id, "title": r.name, "cop": (r.status == "explained")?then(r.cop, ""), "status": r.status})
  + report.outlooks?has_content?then([{"id": "outlook", "title": "Failure and what would help"}], [])
  + (print && report.copMatrix.parts?has_content)?then([{"id": "whole-matrix", "title": "The whole CoP matrix", "unnumbered": true}], [])
  + (report.responseCount gt 0)?then([{"id": "matrices", "title": "Correlations"}], [])
  + [{"id": "data", "title": "Data and inputs"},
     {"id": "provenance", "title": "Provenance"},
     {"id": "terms", "title": "Terms"}]>
