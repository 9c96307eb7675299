packages:
  - packages/*
  - apps/*
  - examples/*
  - tools/*

# Any `pnpm run` installs first, so one command is enough on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

# Their native parts come prebuilt.
ignoredBuiltDependencies:
  - "@photostructure/sqlite"
  - msgpackr-extract

# These optional peers would tie the demo to the Next.js example's packages, and install them with it.
overrides:
  better-auth>next: "-"
  better-auth>react: "-"
  better-auth>react-dom: "-"
