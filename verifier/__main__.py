from verifier.cli.main import run

run()
