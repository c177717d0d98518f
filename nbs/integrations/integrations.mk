# `make integrations` measures the three integrations anew; PARTS may name some of those in measure.ipynb.
PARTS ?=

.PHONY: integrations

integrations: $(DEV)/.ready
	@$(ONE_THREAD) $(DEV)/python -c "import sys; from msqn.integrations._measure import main; main(*sys.argv[1:])" \
	  nbs/integrations/results $(PARTS)
