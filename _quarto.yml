# `make docs` stages nbs/ in _proc/ and renders it there, so paths are relative to nbs/.
project:
  type: website
  output-dir: _docs
  render: ["**/*.ipynb"]

# Written by the build; the reading order is in nbs/development/site.ipynb.
metadata-files: [sidebar.yml]

website:
  title: msqn
  description: Multisecant quasi-Newton optimization, derived in notebooks
  page-navigation: true
  navbar:
    search: true
  sidebar:
    style: docked
    collapse-level: 1

execute:
  enabled: false # pages show their stored outputs

format:
  html:
    theme: [default, styles.scss]
    filters: [tables.lua]
    toc: true
    highlight-style: github
    code-copy: hover
    code-overflow: scroll
    grid:
      sidebar-width: 280px
      body-width: 920px
      margin-width: 220px
