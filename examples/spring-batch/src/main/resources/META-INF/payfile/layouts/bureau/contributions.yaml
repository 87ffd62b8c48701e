id: bureau/contributions
title: NEST contribution schedule, as the bureau takes it
extends: nest/contributions
severities: {nest.contributions.duplicate-nino: error}
