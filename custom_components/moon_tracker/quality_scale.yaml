# Our own assessment. A custom integration has no official tier.
rules:
  # Bronze
  action-setup: done
  appropriate-polling: done
  brands:
    status: done
    comment: The icon ships in brand/.
  common-modules: done
  config-flow: done
  config-flow-test-coverage: done
  dependency-transparency:
    status: exempt
    comment: The integration requires no Python package of its own.
  docs-actions: done
  docs-conditions: done
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers: done
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: exempt
    comment: There is no connection to test. The flow checks the coordinates.
  test-before-setup:
    status: exempt
    comment: There is no connection to test. With a wrong clock, entities wait as unavailable.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: The code owner is a placeholder until the repository is public.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: There is no account.
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery:
    status: exempt
    comment: Nothing is discovered, as there is no hardware.
  discovery-update-info:
    status: exempt
    comment: Nothing is discovered, as there is no hardware.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices:
    status: exempt
    comment: There is no hardware.
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: Each entry has one device, for as long as it exists.
  entity-category:
    status: done
    comment: Every entity describes the Moon, so none is configuration or diagnostics.
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations:
    status: done
    comment: >-
      Two kinds of icon are set in code. The phase icon depends on the hemisphere, and all lunar
      date sensors share one icon, so that a new calendar needs no row in icons.json.
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: exempt
    comment: Each entry has one device, for as long as it exists.

  # Platinum
  async-dependency:
    status: exempt
    comment: The integration requires no Python package of its own.
  inject-websession:
    status: exempt
    comment: It makes no requests.
  strict-typing: done
