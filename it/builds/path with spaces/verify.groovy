def out = new File(basedir, 'target/prognosis')
assert new File(out, 'first beam/report.pdf').length() > 0
assert new File(out, 'second beam/report.pdf').length() > 0
assert new File(out, 'index.html').text.contains('second%20beam/index.html')
