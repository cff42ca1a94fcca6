packages:
  - docs
  - playground
  - tests

# These ship their binaries as packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - vue-demi

# undici 8 does not load on Node 20. The shadcn-vue CLI takes only `ProxyAgent` from it.
overrides:
  shadcn-vue>undici: ^6.29.2
