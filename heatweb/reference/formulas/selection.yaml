# The steps of each solver that are worth revising. docs/reference.md describes the keys.

layered-wall:
  held: {layers: '2', inner_boundary: convection, outer_boundary: convection}
  steps: area_resistance_1 inner_film_area_resistance total_area_resistance heat_flux overall_coefficient
    length_resistance_1 inner_film_length_resistance total_length_resistance heat_rate_per_length resistance_1
    inner_film_resistance inner_overall_coefficient
lagged-pipe:
  held: {layers: '1'}
  steps: outer_heat_transfer_coefficient reduction temperature_rise
  unsaid: stream
  explained: outer_heat_transfer_coefficient
wall-design:
  held: {layers: '2', sought_layer: '1', inner_boundary: convection, outer_boundary: convection}
  steps: extra_resistance equivalent_thickness
critical-radius:
  steps: critical_radius total_length_resistance break_even_radius
solid-with-generation:
  steps: heat_generation conduction_length heat_flux surface_temperature maximum_temperature temperature
  explained: heat_generation
tube-with-generation:
  steps: parabola_size parabola_at_bore integration_constant temperature radius_of_maximum inner_heat_rate_per_length
    outer_heat_rate_per_length
rectangular-plate:
  held: {right_boundary: temperature, top_boundary: temperature, bottom_boundary: temperature, place: point}
  steps: conductance_x conductance_y interior_node_temperature left_film_conductance left_node_temperature
    grid_error
  without: s
  explained: interior_node_temperature grid_error

lumped-body:
  held: {properties: density}
  steps: characteristic_length biot time_constant temperature_ratio time diffusivity fourier initial_heat_rate
    final_heat_rate heat nusselt
finite-bath:
  held: {properties: density}
  steps: heat_capacity bath_heat_capacity equilibrium_temperature time_constant final_temperature bath_final_temperature
series-solution:
  held: {properties: density, place: centre}
  steps: conduction_length centre_ratio surface_ratio mean_ratio biot fourier eigenvalue series_coefficient
    one_term_fourier heat_per_area
  without: T_s
  explained: one_term_fourier
semi-infinite-solid:
  held: {find: temperature}
  steps: diffusion_length similarity_variable surface_biot temperature surface_temperature penetration_depth heat_flux
    heat_per_area

newton-cooling:
  steps: heat_rate temperature_rise
  unsaid: stream
pipe-continuity:
  steps: mass_flow mass_flux_1 reynolds_1
pipe-friction:
  steps: reynolds darcy_friction_factor fanning_friction_factor pressure_drop head_loss shear_stress entry_length
  without: ν
  labels:
    friction: {en: Relation, ar: العلاقة}
    laminar: {en: Laminar flow, ar: السريان الرقائقي}
pipe-line:
  steps: fittings_coefficient loss_coefficient friction_loss specific_work power
  unsaid: friction
  held: {find: power}
section-change:
  steps: frictionless_pressure_rise loss_coefficient pressure_loss
  also:
  - entries: {inlet_diameter: 70 mm, outlet_diameter: 40 mm}
    case: {en: Where the pipe narrows., ar: عندما يضيق الأنبوب.}
  explained: loss_coefficient
boundary-layer:
  steps: reynolds boundary_layer_thickness local_velocity local_friction_coefficient friction_coefficient
    shear_stress drag
  without: ν A_c B_c
  also:
  - &fast
    entries: {length: 20 m, velocity: 40 m/s}
    case: {en: For `Re` above 10⁷., ar: عندما يزيد `Re` على `10⁷`.}
  labels: &mixed
    by_reynolds: {en: 'Laminar, then turbulent', ar: رقائقية ثم مضطربة}
flat-plate:
  steps: film_temperature prandtl start_factor thermal_layer_thickness local_nusselt nusselt
    heat_transfer_coefficient
  without: A_c ΔT_m
  also: [*fast]
  labels: *mixed
pipe-coefficient:
  steps: reynolds nusselt stanton heat_transfer_coefficient overall_coefficient
  without: ν
heated-pipe:
  held: {find: outlet_temperature}
  steps: bulk_temperature graetz nusselt transfer_units temperature_rise thermal_entry_length
sphere-in-stream:
  steps: viscosity_ratio nusselt
natural-convection:
  steps: expansion_coefficient grashof rayleigh prandtl_factor nusselt
  explained: expansion_coefficient

boiling-wire:
  steps: heat_rate excess_temperature heat_transfer_coefficient
bubble-superheat:
  steps: superheat pressure_difference
nucleate-boiling:
  steps: heat_flux bubble_reynolds excess_temperature mass_flow
  without: A
  unsaid: heater
low-flux-boiling:
  steps: grashof nusselt heat_transfer_coefficient
critical-heat-flux:
  steps: critical_heat_flux
film-boiling:
  steps: film_temperature corrected_latent_heat film_rayleigh nusselt convection_coefficient radiation_coefficient
    heat_transfer_coefficient
  held: {latent_correction: notes}
  explained: nusselt

condensate-film:
  held: {fluid: water}
  without: h′_fg
  unsaid: subcooling
  steps: temperature_difference film_temperature density_difference film_thickness local_coefficient
    heat_transfer_coefficient mean_velocity maximum_velocity loading reynolds transition_distance jakob
    corrected_latent_heat
vertical-condensation:
  held: {fluid: water, subcooling: neglected, find: condensate}
  steps: heat_transfer_coefficient slope_gravity coefficient_scale film_parameter reynolds heat_rate mass_flow
  without: g_θ
  unsaid: shape
  also:
  - entries: {method: kutateladze, height: 8 m, surface_temperature: 60 °C}
    case: {en: Labuntsov's correlation for a turbulent film., ar: علاقة لابونتسوف للغشاء المضطرب.}
  labels:
    slope_gravity: {en: 'Gravity along a slope, in place of `g`', ar: 'الجاذبية على امتداد الميل، بدلًا من `g`'}
horizontal-condensation:
  held: {fluid: water, subcooling: neglected, find: condensate}
  steps: single_tube_coefficient tubes_per_side heat_transfer_coefficient
film-round-tube:
  held: {fluid: water, subcooling: neglected}
  steps: top_film_thickness thickness_ratio film_thickness
  explained: thickness_ratio
in-tube-condensation:
  steps: heat_transfer_coefficient vapour_reynolds
  explained: heat_transfer_coefficient
condensate-loading:
  steps: loading heat_transfer_coefficient
condenser-orientation:
  steps: coefficient_ratio horizontal_coefficient vertical_coefficient

mean-temperature-difference:
  steps: hot_temperature_drop cold_temperature_rise inlet_difference first_end_difference second_end_difference lmtd
    temperature_effectiveness temperature_change_ratio mean_temperature_difference
effectiveness-ntu:
  steps: effectiveness ntu decay series_sum shell_root shell_quotient shell_effectiveness shell_factor
    limiting_effectiveness
  also:
  - entries: {capacity_ratio: '1'}
    case: &balanced {en: 'Equal capacity rates: `R` = 1.', ar: 'عند تساوي معدلي السعة: `R = 1`.'}
  - entries: {capacity_ratio: '1', find: ntu}
    case: *balanced
  - entries: {capacity_ratio: '0'}
    case: &isothermal {en: 'One side at one temperature: `R` = 0.', ar: 'عند ثبات درجة حرارة أحد الجانبين: `R = 0`.'}
  - entries: {capacity_ratio: '0', find: ntu}
    case: *isothermal
  - entries: {arrangement: shell_and_tube, shell_passes: '2'}
    case: &shells {en: Several shell passes., ar: عند تعدد ممرات الغلاف.}
  - entries: {arrangement: shell_and_tube, shell_passes: '2', find: ntu}
    case: *shells
exchanger-sizing:
  held: {find: area, missing: cold_outlet}
  steps: hot_capacity_rate heat_rate conductance
exchanger-rating:
  held: {find: outlets, size: area}
  steps: smaller_capacity_rate capacity_ratio ntu heat_rate
condenser-evaporator:
  steps: phase_change_rate
exchanger-duty:
  steps: ''
changed-operation:
  steps: overall_coefficient new_hot_heat_transfer_coefficient
  unsaid: coefficient_change
overall-coefficient:
  steps: inner_film_resistance wall_resistance outer_film_resistance fouling_resistance total_resistance
    overall_coefficient inner_overall_coefficient
  held: {wall: tube}
inside-film-coefficient:
  steps: equivalent_diameter reynolds prandtl nusselt friction_factor sublayer_factor stanton
    heat_transfer_coefficient
  without: ν
  held: {flow: velocity}
outside-film-coefficient:
  steps: local_nusselt nusselt
tubes-per-pass:
  steps: unrounded_tubes_per_pass
arithmetic-mean-error:
  steps: arithmetic_mean_difference excess

gas-mixture:
  steps: partial_pressure_a molar_concentration_a density_a molar_mass mass_fraction_a gas_constant
wall-diffusion:
  steps: molar_flux mass_flux
counter-diffusion:
  steps: molar_flux mass_flux_a mass_flux_b
  unsaid: section
stefan-diffusion:
  steps: driving_force pure_density mass_flux mass_diffusivity time
  without: A
  unsaid: source section
falling-level:
  steps: mean_path_length evaporation_constant final_path_length
convective-mass-transfer:
  steps: schmidt sherwood mass_transfer_coefficient surface_concentration mass_flow saturation_efficiency
  without: n
mass-transfer-analogy:
  steps: lewis mass_transfer_coefficient
wet-bulb:
  steps: depression coefficient_ratio concentration_difference air_concentration specific_humidity
air-humidity:
  steps: relative_humidity percentage_saturation specific_humidity enthalpy specific_volume

carnot-cycle:
  steps: isochoric_specific_heat gas_constant specific_volume_1 net_work efficiency back_work_ratio
    mean_effective_pressure heat_added heat_rejected carnot_efficiency
rankine-cycle:
  held: {machines: real}
  steps: pump_work feed_enthalpy isentropic_quality isentropic_enthalpy turbine_work exhaust_enthalpy heat_added
    heat_rejected net_work steam_mass_flow
otto-cycle:
  steps: temperature_2 temperature_4 heat_added heat_rejected formula_efficiency mean_effective_pressure
  labels: &efficiency
    formula_efficiency: {en: Thermal efficiency, ar: الكفاءة الحرارية}
diesel-cycle:
  steps: cutoff_ratio heat_added formula_efficiency
  labels: *efficiency
brayton-cycle:
  steps: temperature_2 temperature_4 compression_work expansion_work heat_rejected formula_efficiency
  labels: *efficiency
stirling-cycle:
  steps: compression_work expansion_work regenerator_heat heat_added
ericsson-cycle:
  steps: compression_work expansion_work regenerator_heat heat_added
plant-condenser:
  steps: heat_rate cold_mass_flow inlet_difference terminal_difference lmtd area
cooling-tower:
  steps: range approach effectiveness air_outlet_specific_humidity air_inlet_vapour_enthalpy air_inlet_enthalpy
    air_heat_gain air_mass_flow makeup_mass_flow

condensation-reading:
  steps: mean_temperature mass_flow heat_rate lmtd overall_coefficient coolant_coefficient heat_transfer_coefficient
    temperature_difference film_temperature nusselt theory_coefficient reynolds film_group heat_rate_uncertainty
    coefficient_uncertainty
