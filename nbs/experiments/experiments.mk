# Runs the experiments that have no stored result; schedule.ipynb explains PARTS and REDO.
.PHONY: experiments
experiments: $(DEV)/.ready
	$(ONE_THREAD) $(DEV)/python -c "from msqn.experiments._schedule import main; main()" nbs/experiments/results \
	  $(if $(PARTS),--parts $(PARTS)) $(if $(REDO),--redo "$(REDO)")
