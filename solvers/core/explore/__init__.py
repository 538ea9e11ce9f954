"""What-if calculations on any solved problem: sweeps, sensitivity, rival methods and sending a result on."""
