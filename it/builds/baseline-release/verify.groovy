// The attached artifacts are deployed ...
def release = new File(basedir, 'releases/dev/prognosis/builds/baseline-release/1.0')
['report.html', 'report.pdf', 'results.json', 'model.json'].each {
    assert new File(release, "baseline-release-1.0-beam-$it").length() > 0
}

// ... and serve as the baseline of later runs.
def log = new File(basedir, 'build.log').text
assert log.contains('Gate failed: w: no change in any index beyond chance')
assert new File(basedir, 'target/prognosis/beam/summary.md').text
        .contains('What changed since dev.prognosis.builds:baseline-release:1.0')
