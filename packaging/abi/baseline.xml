<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='liblbcert.so.0'>
  <elf-variable-symbols>
    <elf-symbol name='uses_LBCERT_BAD_ARGUMENT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_BAD_CERTIFICATE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_BAD_OFFSETS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_BAD_ORDER' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_BAD_WEIGHT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_CIRCULAR' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_CLAW' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_END' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_FLIPS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_GAPS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_HOLE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_INDEX_OUT_OF_RANGE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_JOURNAL_FULL' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_LINEAR' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_LONG_CLAW' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_MAX_SIZE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_NET' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_NONE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_NOT_SYMMETRIC' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_NULL_ARGUMENT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_OK' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_OUT_OF_MEMORY' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_P_NODE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_Q_NODE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_RINGS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_TENT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_TOO_LARGE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_TUCKER_I' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_TUCKER_II' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_TUCKER_III' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_TUCKER_IV' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_TUCKER_V' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_UMBRELLA' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_WORKSPACE_TOO_SMALL' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_arrangement_advance' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_arrangement_new' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_arrangement_order' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_arrangement_shuffle' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_arrangement_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_asteroidal' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_asteroidal_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_asteroidal_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_asteroidal_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_c1p' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_c1p_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_c1p_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_c1p_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_chordal' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_chordal_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_chordal_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_chordal_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_circular' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_circular_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_circular_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_circular_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_conflicts' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_conflicts_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_conflicts_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_conflicts_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_explain' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_explain_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_explainer_new' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_explainer_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_packing' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_packing_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_packing_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_packing_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_score' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_arrangement_new' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_conflicts' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_conflicts_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_conflicts_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_conflicts_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_explain' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_explain_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_explainer_new' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_explainer_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_repair' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_repair_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_repair_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_repair_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_tree' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_tree_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_tree_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_tree_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_genome_tree_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_graph_from_edges' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_graph_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_interval' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_interval_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_interval_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_interval_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_matrix_from_pairs' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_matrix_transpose' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_matrix_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_obstruction_family_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_obstruction_has_edge' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_odd_cycle' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_odd_cycle_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_odd_cycle_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_odd_cycle_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_add' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_commit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_copy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_intersect' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_intersect_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_journal_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_mark' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_new' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_new_circular' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_order' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_reset' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_set_journal' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_snapshot' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_snapshot_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_test' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_undo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_pq_tree_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_regions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_regions_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_repair' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_repair_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_repair_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_repair_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_status_message' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_tree' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_tree_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_tree_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_tree_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_tree_count_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_tree_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_tucker_family_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_tucker_has_one' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_unit_interval' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_unit_interval_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_unit_interval_check_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_unit_interval_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='probe.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <array-type-def dimensions='1' type-id='a6798dcc' size-in-bits='192' id='4dd22d7d'>
      <subrange length='3' type-id='f0981eeb' id='56f209d2'/>
    </array-type-def>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='of_LBCERT_BAD_ARGUMENT' id='72dd5a2c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_BAD_ARGUMENT' value='9'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_BAD_CERTIFICATE' id='3b0bf2de'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_BAD_CERTIFICATE' value='7'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_BAD_OFFSETS' id='5e18da65'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_BAD_OFFSETS' value='3'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_BAD_ORDER' id='30173341'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_BAD_ORDER' value='11'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_BAD_WEIGHT' id='4d6b9a6b'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_BAD_WEIGHT' value='8'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_CIRCULAR' id='62080eea'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_CIRCULAR' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_CLAW' id='993f161c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_CLAW' value='6'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_END' id='e83ab784'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_END' value='4294967295'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_FLIPS' id='6ace1415'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_FLIPS' value='0'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_GAPS' id='d10ff1ce'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_GAPS' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_HOLE' id='b5f69461'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_HOLE' value='3'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_INDEX_OUT_OF_RANGE' id='801a216c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_INDEX_OUT_OF_RANGE' value='4'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_JOURNAL_FULL' id='9d84739e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_JOURNAL_FULL' value='12'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_LINEAR' id='d072e3fa'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_LINEAR' value='0'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_LONG_CLAW' id='ae594dc1'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_LONG_CLAW' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_MAX_SIZE' id='fd712291'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_MAX_SIZE' value='500000000'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_NET' id='b68bffca'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_NET' value='4'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_NONE' id='bb2800e9'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_NONE' value='4294967295'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_NOT_SYMMETRIC' id='f0b2a980'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_NOT_SYMMETRIC' value='5'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_NULL_ARGUMENT' id='5d8a4edc'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_NULL_ARGUMENT' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_OK' id='39cb0019'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_OK' value='0'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_OUT_OF_MEMORY' id='30b14d37'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_OUT_OF_MEMORY' value='10'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_P_NODE' id='28c9f67a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_P_NODE' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_Q_NODE' id='1b294277'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_Q_NODE' value='2'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_RINGS' id='bf30a9be'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_RINGS' value='2'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_TENT' id='3cc3528e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_TENT' value='5'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_TOO_LARGE' id='c0e93867'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_TOO_LARGE' value='6'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_TUCKER_I' id='3f65c65d'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_TUCKER_I' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_TUCKER_II' id='e136d17c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_TUCKER_II' value='2'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_TUCKER_III' id='be4b566f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_TUCKER_III' value='3'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_TUCKER_IV' id='d836c351'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_TUCKER_IV' value='4'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_TUCKER_V' id='4065c7f0'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_TUCKER_V' value='5'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_UMBRELLA' id='23fcda9f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_UMBRELLA' value='2'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_WORKSPACE_TOO_SMALL' id='fda1d5bd'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_WORKSPACE_TOO_SMALL' value='2'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <class-decl name='lbcert_asteroidal_result' size-in-bits='448' is-struct='yes' visibility='default' id='522c94ce'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='found' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='triple' type-id='6f7eb9e8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='path_counts' type-id='6f7eb9e8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='paths' type-id='4dd22d7d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_c1p_result' size-in-bits='384' is-struct='yes' visibility='default' id='b210c44e'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='order' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='tucker' type-id='4d9d0258' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_change' size-in-bits='96' is-struct='yes' visibility='default' id='7ba79a26'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='row' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='column' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='to' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_chordal_result' size-in-bits='448' is-struct='yes' visibility='default' id='b07db1eb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='elimination' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='cliques' type-id='6fe415df' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='obstruction' type-id='ff5343e0' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_circular_result' size-in-bits='448' is-struct='yes' visibility='default' id='ba390811'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='order' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='tucker' type-id='4d9d0258' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='pivot' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_conflict' size-in-bits='384' is-struct='yes' visibility='default' id='fbe76960'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='row_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='rows' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='tucker' type-id='4d9d0258' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_conflicts_result' size-in-bits='256' is-struct='yes' visibility='default' id='7dc93cfb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='conflict_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='conflicts' type-id='f25412b7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='order' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_fit_options' size-in-bits='320' is-struct='yes' visibility='default' id='1f048a34'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='cost' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='effort' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='seed' type-id='9c313c2d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='start' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='watch' type-id='116cd0ec' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_fit_progress' size-in-bits='192' is-struct='yes' visibility='default' id='4636cfc5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='lower_bound' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='total' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='steps' type-id='9c313c2d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_fit_result' size-in-bits='384' is-struct='yes' visibility='default' id='4ae4f563'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='cost' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='change_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='segment_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='total' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='order' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='changes' type-id='d6325b6d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='segments' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_flat_tree' size-in-bits='320' is-struct='yes' visibility='default' id='250cba42'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='columns' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='node_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='root' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='kinds' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='starts' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='children' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_genome' size-in-bits='320' is-struct='yes' visibility='default' id='e15f4cff'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='matrix' type-id='6fe415df' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='topology' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='telomeres' type-id='9f7200cf' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_genome_conflict' size-in-bits='448' is-struct='yes' visibility='default' id='5606fa22'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='row_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='rows' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='witness' type-id='56217fbb' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_genome_conflicts_result' size-in-bits='256' is-struct='yes' visibility='default' id='a703c1cd'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='conflict_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='conflicts' type-id='a1b08b13' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='order' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_genome_orders' size-in-bits='512' is-struct='yes' visibility='default' id='320ccf51'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='flat' type-id='250cba42' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='end_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='is_apart' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='circle_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='circles' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_genome_tree_result' size-in-bits='896' is-struct='yes' visibility='default' id='73c012d4'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='tree' type-id='320ccf51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='witness' type-id='56217fbb' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_genome_witness' size-in-bits='320' is-struct='yes' visibility='default' id='56217fbb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='tucker' type-id='4d9d0258' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='pivot' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_graph' size-in-bits='192' is-struct='yes' visibility='default' id='da026b2a'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='vertices' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='starts' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='neighbors' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_graph_result' size-in-bits='256' is-struct='yes' visibility='default' id='fb102576'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='graph' type-id='da026b2a' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_interval_result' size-in-bits='320' is-struct='yes' visibility='default' id='53e13cc1'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='left' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='right' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='obstruction' type-id='ff5343e0' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_matrix' size-in-bits='192' is-struct='yes' visibility='default' id='6fe415df'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='rows' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='columns' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='starts' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='entries' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_matrix_result' size-in-bits='256' is-struct='yes' visibility='default' id='0e0b4559'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='matrix' type-id='6fe415df' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_obstruction' size-in-bits='128' is-struct='yes' visibility='default' id='ff5343e0'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='family' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='vertex_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='vertices' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_odd_cycle_result' size-in-bits='128' is-struct='yes' visibility='default' id='10402a22'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='step_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='steps' type-id='7a102184' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_odd_cycle_step' size-in-bits='96' is-struct='yes' visibility='default' id='054d0ee9'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='pair' type-id='337c1cdd' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='row' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_packing_result' size-in-bits='192' is-struct='yes' visibility='default' id='43be8baf'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='share_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='shares' type-id='8e05bdce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='packed_rows' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_regions_result' size-in-bits='384' is-struct='yes' visibility='default' id='63f83eb1'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='regions' type-id='6fe415df' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='ring_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='rings' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_repair_result' size-in-bits='256' is-struct='yes' visibility='default' id='52c0ee49'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='dropped_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='dropped' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='order' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='dropped_weight' type-id='a0eb0f08' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_share' size-in-bits='320' is-struct='yes' visibility='default' id='eee7f429'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='tucker' type-id='4d9d0258' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='share' type-id='a0eb0f08' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_tree_result' size-in-bits='640' is-struct='yes' visibility='default' id='decab48a'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='tree' type-id='250cba42' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='tucker' type-id='4d9d0258' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_tucker' size-in-bits='256' is-struct='yes' visibility='default' id='4d9d0258'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='family' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='row_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='column_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='rows' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='columns' type-id='a6798dcc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_unit_interval_result' size-in-bits='320' is-struct='yes' visibility='default' id='c69acd38'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='left' type-id='713a56f5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='right' type-id='713a56f5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='obstruction' type-id='ff5343e0' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint32_t' type-id='f0981eec' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='lbcert_fit_watch' type-id='5716b5c5' id='116cd0ec'/>
    <typedef-decl name='lbcert_status' type-id='3ff5601b' id='06d87237'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <array-type-def dimensions='1' type-id='8f92235e' size-in-bits='64' id='337c1cdd'>
      <subrange length='2' type-id='f0981eeb' id='52efc4ef'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='8f92235e' size-in-bits='96' id='6f7eb9e8'>
      <subrange length='3' type-id='f0981eeb' id='56f209d2'/>
    </array-type-def>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eec'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='403dbc71' size-in-bits='64' id='e5f872ed'/>
    <pointer-type-def type-id='cacf0f16' size-in-bits='64' id='36b5e028'/>
    <pointer-type-def type-id='47e1f19f' size-in-bits='64' id='8f576f9b'/>
    <pointer-type-def type-id='80f4b756' size-in-bits='64' id='7d3cd834'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <qualified-type-def type-id='6ddcbaae' const='yes' id='7207ef03'/>
    <pointer-type-def type-id='7207ef03' size-in-bits='64' id='ab7d7d8b'/>
    <qualified-type-def type-id='522c94ce' const='yes' id='74657867'/>
    <pointer-type-def type-id='74657867' size-in-bits='64' id='88bc6137'/>
    <qualified-type-def type-id='b210c44e' const='yes' id='c569301d'/>
    <pointer-type-def type-id='c569301d' size-in-bits='64' id='fb96e695'/>
    <qualified-type-def type-id='7ba79a26' const='yes' id='58324ed5'/>
    <pointer-type-def type-id='58324ed5' size-in-bits='64' id='d6325b6d'/>
    <qualified-type-def type-id='b07db1eb' const='yes' id='be036af4'/>
    <pointer-type-def type-id='be036af4' size-in-bits='64' id='fd613b7a'/>
    <qualified-type-def type-id='ba390811' const='yes' id='cc57b944'/>
    <pointer-type-def type-id='cc57b944' size-in-bits='64' id='1c18e82a'/>
    <qualified-type-def type-id='fbe76960' const='yes' id='5863f0e7'/>
    <pointer-type-def type-id='5863f0e7' size-in-bits='64' id='f25412b7'/>
    <qualified-type-def type-id='7dc93cfb' const='yes' id='dd591ad8'/>
    <pointer-type-def type-id='dd591ad8' size-in-bits='64' id='65456af6'/>
    <qualified-type-def type-id='1f048a34' const='yes' id='031b5819'/>
    <pointer-type-def type-id='031b5819' size-in-bits='64' id='170bd849'/>
    <qualified-type-def type-id='4636cfc5' const='yes' id='68f49c2a'/>
    <pointer-type-def type-id='68f49c2a' size-in-bits='64' id='39119400'/>
    <qualified-type-def type-id='4ae4f563' const='yes' id='f79eb530'/>
    <pointer-type-def type-id='f79eb530' size-in-bits='64' id='e8d717ee'/>
    <qualified-type-def type-id='250cba42' const='yes' id='0764b70b'/>
    <pointer-type-def type-id='0764b70b' size-in-bits='64' id='c48c48f3'/>
    <qualified-type-def type-id='e15f4cff' const='yes' id='e23c1bfc'/>
    <pointer-type-def type-id='e23c1bfc' size-in-bits='64' id='fa9fd1e2'/>
    <qualified-type-def type-id='5606fa22' const='yes' id='796940ab'/>
    <pointer-type-def type-id='796940ab' size-in-bits='64' id='a1b08b13'/>
    <qualified-type-def type-id='a703c1cd' const='yes' id='22d86154'/>
    <pointer-type-def type-id='22d86154' size-in-bits='64' id='58a1795a'/>
    <qualified-type-def type-id='320ccf51' const='yes' id='d2723f88'/>
    <pointer-type-def type-id='d2723f88' size-in-bits='64' id='ebda2c06'/>
    <qualified-type-def type-id='73c012d4' const='yes' id='1f33c913'/>
    <pointer-type-def type-id='1f33c913' size-in-bits='64' id='5785c4bb'/>
    <qualified-type-def type-id='56217fbb' const='yes' id='75510e28'/>
    <pointer-type-def type-id='75510e28' size-in-bits='64' id='b0990d26'/>
    <qualified-type-def type-id='da026b2a' const='yes' id='75390c9f'/>
    <pointer-type-def type-id='75390c9f' size-in-bits='64' id='3dcf00ef'/>
    <qualified-type-def type-id='53e13cc1' const='yes' id='ab080a9c'/>
    <pointer-type-def type-id='ab080a9c' size-in-bits='64' id='f3a8dc82'/>
    <qualified-type-def type-id='6fe415df' const='yes' id='6fa80434'/>
    <pointer-type-def type-id='6fa80434' size-in-bits='64' id='e37e7b3a'/>
    <qualified-type-def type-id='ff5343e0' const='yes' id='911e6555'/>
    <pointer-type-def type-id='911e6555' size-in-bits='64' id='f1d9c6ed'/>
    <qualified-type-def type-id='10402a22' const='yes' id='5ef7d10d'/>
    <pointer-type-def type-id='5ef7d10d' size-in-bits='64' id='a71e4065'/>
    <qualified-type-def type-id='054d0ee9' const='yes' id='f11b5ac6'/>
    <pointer-type-def type-id='f11b5ac6' size-in-bits='64' id='7a102184'/>
    <qualified-type-def type-id='43be8baf' const='yes' id='10fbd43c'/>
    <pointer-type-def type-id='10fbd43c' size-in-bits='64' id='d26edea2'/>
    <qualified-type-def type-id='796f97a2' const='yes' id='54b374bb'/>
    <pointer-type-def type-id='54b374bb' size-in-bits='64' id='e7808043'/>
    <qualified-type-def type-id='52c0ee49' const='yes' id='29373ad8'/>
    <pointer-type-def type-id='29373ad8' size-in-bits='64' id='d3f1caf6'/>
    <qualified-type-def type-id='eee7f429' const='yes' id='d36ca390'/>
    <pointer-type-def type-id='d36ca390' size-in-bits='64' id='8e05bdce'/>
    <qualified-type-def type-id='decab48a' const='yes' id='91118f5f'/>
    <pointer-type-def type-id='91118f5f' size-in-bits='64' id='d3a4d52f'/>
    <qualified-type-def type-id='4d9d0258' const='yes' id='5e8f9187'/>
    <pointer-type-def type-id='5e8f9187' size-in-bits='64' id='89025357'/>
    <qualified-type-def type-id='c69acd38' const='yes' id='f68429ab'/>
    <pointer-type-def type-id='f68429ab' size-in-bits='64' id='930d5613'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <pointer-type-def type-id='a6798dcc' size-in-bits='64' id='f75a6112'/>
    <qualified-type-def type-id='9c313c2d' const='yes' id='c3b7ba7d'/>
    <pointer-type-def type-id='c3b7ba7d' size-in-bits='64' id='713a56f5'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='6ddcbaae' size-in-bits='64' id='ab6c39f4'/>
    <pointer-type-def type-id='ab6c39f4' size-in-bits='64' id='b95f187a'/>
    <pointer-type-def type-id='522c94ce' size-in-bits='64' id='b23577f4'/>
    <pointer-type-def type-id='b210c44e' size-in-bits='64' id='51ccc5f4'/>
    <pointer-type-def type-id='b07db1eb' size-in-bits='64' id='f090e60b'/>
    <pointer-type-def type-id='ba390811' size-in-bits='64' id='ccbf3c99'/>
    <pointer-type-def type-id='7dc93cfb' size-in-bits='64' id='3c7e1f4b'/>
    <pointer-type-def type-id='3e4dea5a' size-in-bits='64' id='6fe09848'/>
    <pointer-type-def type-id='6fe09848' size-in-bits='64' id='808fe246'/>
    <pointer-type-def type-id='4ae4f563' size-in-bits='64' id='bd270983'/>
    <pointer-type-def type-id='250cba42' size-in-bits='64' id='9e107b50'/>
    <pointer-type-def type-id='a703c1cd' size-in-bits='64' id='983383dd'/>
    <pointer-type-def type-id='b06d925c' size-in-bits='64' id='5ac6abaa'/>
    <pointer-type-def type-id='5ac6abaa' size-in-bits='64' id='66bffa80'/>
    <pointer-type-def type-id='73c012d4' size-in-bits='64' id='89a7c262'/>
    <pointer-type-def type-id='56217fbb' size-in-bits='64' id='ddff674b'/>
    <pointer-type-def type-id='fb102576' size-in-bits='64' id='956eb64c'/>
    <pointer-type-def type-id='53e13cc1' size-in-bits='64' id='56742b99'/>
    <pointer-type-def type-id='0e0b4559' size-in-bits='64' id='ce94bad1'/>
    <pointer-type-def type-id='10402a22' size-in-bits='64' id='5417be60'/>
    <pointer-type-def type-id='43be8baf' size-in-bits='64' id='a572aeb7'/>
    <pointer-type-def type-id='796f97a2' size-in-bits='64' id='327c7180'/>
    <pointer-type-def type-id='327c7180' size-in-bits='64' id='23e6ee9e'/>
    <pointer-type-def type-id='63f83eb1' size-in-bits='64' id='51d4ff59'/>
    <pointer-type-def type-id='52c0ee49' size-in-bits='64' id='c0e0f641'/>
    <pointer-type-def type-id='decab48a' size-in-bits='64' id='c8073998'/>
    <pointer-type-def type-id='4d9d0258' size-in-bits='64' id='2191500e'/>
    <pointer-type-def type-id='c69acd38' size-in-bits='64' id='e30ac0de'/>
    <pointer-type-def type-id='030f849c' size-in-bits='64' id='9addcc06'/>
    <pointer-type-def type-id='de97e2f8' size-in-bits='64' id='6a0be982'/>
    <pointer-type-def type-id='bed33e92' size-in-bits='64' id='90cbd1c4'/>
    <pointer-type-def type-id='927fc95c' size-in-bits='64' id='819b0e1e'/>
    <pointer-type-def type-id='6f5868b0' size-in-bits='64' id='d02fd38a'/>
    <pointer-type-def type-id='dcf17893' size-in-bits='64' id='78d7be87'/>
    <pointer-type-def type-id='2461627a' size-in-bits='64' id='58ee25b4'/>
    <pointer-type-def type-id='71686ce6' size-in-bits='64' id='12df3950'/>
    <pointer-type-def type-id='c07a2da2' size-in-bits='64' id='4924a9e4'/>
    <pointer-type-def type-id='ac6ed8c4' size-in-bits='64' id='1ff5078e'/>
    <pointer-type-def type-id='8c6335e9' size-in-bits='64' id='fbe47f15'/>
    <pointer-type-def type-id='e63c8111' size-in-bits='64' id='b9b7e5b5'/>
    <pointer-type-def type-id='cc227fe7' size-in-bits='64' id='3cc7c44b'/>
    <pointer-type-def type-id='1c51c507' size-in-bits='64' id='b33006cb'/>
    <pointer-type-def type-id='e8c60bf8' size-in-bits='64' id='df243f02'/>
    <pointer-type-def type-id='648383d2' size-in-bits='64' id='fa2a58ac'/>
    <pointer-type-def type-id='87447c95' size-in-bits='64' id='3edfac39'/>
    <pointer-type-def type-id='af9d59b9' size-in-bits='64' id='cff609ad'/>
    <pointer-type-def type-id='06d8c521' size-in-bits='64' id='7c9f192d'/>
    <pointer-type-def type-id='9d7cdbfe' size-in-bits='64' id='9b7f3210'/>
    <pointer-type-def type-id='1b730805' size-in-bits='64' id='409c9929'/>
    <pointer-type-def type-id='86808520' size-in-bits='64' id='5b05f15a'/>
    <pointer-type-def type-id='ee204aa4' size-in-bits='64' id='61ee691e'/>
    <pointer-type-def type-id='79d06533' size-in-bits='64' id='f600e307'/>
    <pointer-type-def type-id='268fe9c7' size-in-bits='64' id='b48432a3'/>
    <pointer-type-def type-id='38971cfd' size-in-bits='64' id='842c9661'/>
    <pointer-type-def type-id='50a20a1a' size-in-bits='64' id='ea6d8544'/>
    <pointer-type-def type-id='6b7bc54d' size-in-bits='64' id='80a48c89'/>
    <pointer-type-def type-id='d3327386' size-in-bits='64' id='17528908'/>
    <pointer-type-def type-id='fed771e2' size-in-bits='64' id='4c91bb4c'/>
    <pointer-type-def type-id='cdd17f44' size-in-bits='64' id='8a88e84e'/>
    <pointer-type-def type-id='671dc69a' size-in-bits='64' id='b06cbdfc'/>
    <pointer-type-def type-id='88b28e26' size-in-bits='64' id='85702d88'/>
    <pointer-type-def type-id='fae9f22f' size-in-bits='64' id='bf3d2c7b'/>
    <pointer-type-def type-id='fff0cda8' size-in-bits='64' id='001dc92a'/>
    <pointer-type-def type-id='1e3986ee' size-in-bits='64' id='e390c890'/>
    <pointer-type-def type-id='b5bac1f0' size-in-bits='64' id='434bab52'/>
    <pointer-type-def type-id='6e6b575b' size-in-bits='64' id='d97b5a2f'/>
    <pointer-type-def type-id='0fe127cc' size-in-bits='64' id='67b419b6'/>
    <pointer-type-def type-id='f3356802' size-in-bits='64' id='5830f00c'/>
    <pointer-type-def type-id='cc803bb9' size-in-bits='64' id='9ffa744d'/>
    <pointer-type-def type-id='789d5466' size-in-bits='64' id='a4d6c6f0'/>
    <pointer-type-def type-id='42f3ebb3' size-in-bits='64' id='51d9fccf'/>
    <pointer-type-def type-id='a5b93a88' size-in-bits='64' id='15d161ea'/>
    <pointer-type-def type-id='53f87500' size-in-bits='64' id='7d43839a'/>
    <pointer-type-def type-id='4efd7ad6' size-in-bits='64' id='801aa7f8'/>
    <pointer-type-def type-id='443acab0' size-in-bits='64' id='1ad2650a'/>
    <pointer-type-def type-id='3fec6551' size-in-bits='64' id='7abfe52d'/>
    <pointer-type-def type-id='804c985e' size-in-bits='64' id='ee9055c0'/>
    <pointer-type-def type-id='fb4c99d2' size-in-bits='64' id='600a01cc'/>
    <pointer-type-def type-id='6d08a1fd' size-in-bits='64' id='f84d4339'/>
    <pointer-type-def type-id='86dc5d0c' size-in-bits='64' id='f0f5de8e'/>
    <pointer-type-def type-id='9272a937' size-in-bits='64' id='d13ab3db'/>
    <pointer-type-def type-id='998edfbb' size-in-bits='64' id='65af5e37'/>
    <pointer-type-def type-id='41a1a672' size-in-bits='64' id='84ece5c4'/>
    <pointer-type-def type-id='007a0e04' size-in-bits='64' id='d5929776'/>
    <pointer-type-def type-id='32efe300' size-in-bits='64' id='17a94daa'/>
    <pointer-type-def type-id='8ada565e' size-in-bits='64' id='71beac30'/>
    <pointer-type-def type-id='31c78cb8' size-in-bits='64' id='59549212'/>
    <pointer-type-def type-id='9ce63476' size-in-bits='64' id='e236ac38'/>
    <pointer-type-def type-id='31c78cb9' size-in-bits='64' id='59549213'/>
    <pointer-type-def type-id='6edadb49' size-in-bits='64' id='5716b5c5'/>
    <pointer-type-def type-id='9ce63477' size-in-bits='64' id='e236ac39'/>
    <pointer-type-def type-id='2ea97d28' size-in-bits='64' id='caa804f2'/>
    <pointer-type-def type-id='8f92235e' size-in-bits='64' id='90421557'/>
    <pointer-type-def type-id='9c313c2d' size-in-bits='64' id='5d6479ae'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <class-decl name='lbcert_arrangement' is-struct='yes' visibility='default' is-declaration-only='yes' id='6ddcbaae'/>
    <class-decl name='lbcert_explainer' is-struct='yes' visibility='default' is-declaration-only='yes' id='3e4dea5a'/>
    <class-decl name='lbcert_genome_explainer' is-struct='yes' visibility='default' is-declaration-only='yes' id='b06d925c'/>
    <class-decl name='lbcert_pq_tree' is-struct='yes' visibility='default' is-declaration-only='yes' id='796f97a2'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='lbcert_status_message' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='06d87237'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='lbcert_version' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='lbcert_matrix_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_matrix_from_pairs' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='ce94bad1'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_matrix_transpose' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='ce94bad1'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_graph_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_graph_from_edges' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='956eb64c'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_tucker_family_name' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='lbcert_obstruction_family_name' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='lbcert_tucker_has_one' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='8f92235e'/>
    </function-decl>
    <function-decl name='lbcert_obstruction_has_edge' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='8f92235e'/>
    </function-decl>
    <function-decl name='lbcert_c1p_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_c1p' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='51ccc5f4'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_c1p_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_c1p_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='fb96e695'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_interval_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_interval' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='56742b99'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_interval_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_interval_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='f3a8dc82'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_unit_interval_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_unit_interval' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='e30ac0de'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_unit_interval_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_unit_interval_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='930d5613'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_chordal_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_chordal' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='f090e60b'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_chordal_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_chordal_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='fd613b7a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_circular_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_circular' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='ccbf3c99'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_circular_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_circular_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='1c18e82a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_odd_cycle_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_odd_cycle' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='89025357'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='5417be60'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_odd_cycle_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_odd_cycle_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a71e4065'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_asteroidal_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_asteroidal' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='f1d9c6ed'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b23577f4'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_asteroidal_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_asteroidal_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='88bc6137'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_tree_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_tree' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='c8073998'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_tree_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_tree_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='d3a4d52f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_tree_count_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_tree_count' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='c48c48f3'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_arrangement_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_arrangement_new' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='c48c48f3'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b95f187a'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_arrangement_order' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='ab7d7d8b'/>
      <parameter type-id='f75a6112'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_arrangement_advance' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='ab6c39f4'/>
      <parameter type-id='90421557'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_arrangement_shuffle' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='ab6c39f4'/>
      <parameter type-id='caa804f2'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_new' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='23e6ee9e'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_new_circular' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='23e6ee9e'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_add' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_test' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_intersect_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_intersect' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='e7808043'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_journal_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_set_journal' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_mark' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_undo' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='9c313c2d'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_commit' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='9c313c2d'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_reset' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_copy' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='e7808043'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_order' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='90421557'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_snapshot_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_pq_tree_snapshot' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='327c7180'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9e107b50'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_conflicts_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_conflicts' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='3c7e1f4b'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_conflicts_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_conflicts_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='65456af6'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_repair_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_repair' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='c0e0f641'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_explainer_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_explainer_new' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='d3f1caf6'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='808fe246'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_explain_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_explain' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='6fe09848'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='2191500e'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_repair_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_repair_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='d3f1caf6'/>
      <parameter type-id='89025357'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_tree_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_genome_tree' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='89a7c262'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_tree_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_genome_tree_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='5785c4bb'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_tree_count' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='ebda2c06'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_arrangement_new' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='ebda2c06'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b95f187a'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_conflicts_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_genome_conflicts' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='983383dd'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_conflicts_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_genome_conflicts_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='58a1795a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_repair_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_genome_repair' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='c0e0f641'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_explainer_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_genome_explainer_new' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='d3f1caf6'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='66bffa80'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_explain_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_genome_explain' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='5ac6abaa'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='ddff674b'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_genome_repair_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_genome_repair_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='d3f1caf6'/>
      <parameter type-id='b0990d26'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_regions_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_regions' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='51d4ff59'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_fit_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_fit' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='170bd849'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='bd270983'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_fit_score' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='bd270983'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_fit_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_fit_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='e8d717ee'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_fit_packing_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_fit_packing' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='a572aeb7'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_fit_packing_check_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_fit_packing_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='d26edea2'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7408d286'/>
      <return type-id='06d87237'/>
    </function-decl>
    <var-decl name='uses_lbcert_status_message' type-id='36b5e028' mangled-name='uses_lbcert_status_message' visibility='default' elf-symbol-id='uses_lbcert_status_message'/>
    <var-decl name='uses_lbcert_version' type-id='e5f872ed' mangled-name='uses_lbcert_version' visibility='default' elf-symbol-id='uses_lbcert_version'/>
    <var-decl name='uses_lbcert_matrix_workspace' type-id='71beac30' mangled-name='uses_lbcert_matrix_workspace' visibility='default' elf-symbol-id='uses_lbcert_matrix_workspace'/>
    <var-decl name='uses_lbcert_matrix_from_pairs' type-id='84ece5c4' mangled-name='uses_lbcert_matrix_from_pairs' visibility='default' elf-symbol-id='uses_lbcert_matrix_from_pairs'/>
    <var-decl name='uses_lbcert_matrix_transpose' type-id='434bab52' mangled-name='uses_lbcert_matrix_transpose' visibility='default' elf-symbol-id='uses_lbcert_matrix_transpose'/>
    <var-decl name='uses_lbcert_graph_workspace' type-id='71beac30' mangled-name='uses_lbcert_graph_workspace' visibility='default' elf-symbol-id='uses_lbcert_graph_workspace'/>
    <var-decl name='uses_lbcert_graph_from_edges' type-id='65af5e37' mangled-name='uses_lbcert_graph_from_edges' visibility='default' elf-symbol-id='uses_lbcert_graph_from_edges'/>
    <var-decl name='uses_lbcert_tucker_family_name' type-id='8f576f9b' mangled-name='uses_lbcert_tucker_family_name' visibility='default' elf-symbol-id='uses_lbcert_tucker_family_name'/>
    <var-decl name='uses_lbcert_obstruction_family_name' type-id='8f576f9b' mangled-name='uses_lbcert_obstruction_family_name' visibility='default' elf-symbol-id='uses_lbcert_obstruction_family_name'/>
    <var-decl name='uses_lbcert_tucker_has_one' type-id='e236ac39' mangled-name='uses_lbcert_tucker_has_one' visibility='default' elf-symbol-id='uses_lbcert_tucker_has_one'/>
    <var-decl name='uses_lbcert_obstruction_has_edge' type-id='e236ac39' mangled-name='uses_lbcert_obstruction_has_edge' visibility='default' elf-symbol-id='uses_lbcert_obstruction_has_edge'/>
    <var-decl name='uses_lbcert_c1p_workspace' type-id='59549212' mangled-name='uses_lbcert_c1p_workspace' visibility='default' elf-symbol-id='uses_lbcert_c1p_workspace'/>
    <var-decl name='uses_lbcert_c1p' type-id='bf3d2c7b' mangled-name='uses_lbcert_c1p' visibility='default' elf-symbol-id='uses_lbcert_c1p'/>
    <var-decl name='uses_lbcert_c1p_check_workspace' type-id='59549212' mangled-name='uses_lbcert_c1p_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_c1p_check_workspace'/>
    <var-decl name='uses_lbcert_c1p_check' type-id='61ee691e' mangled-name='uses_lbcert_c1p_check' visibility='default' elf-symbol-id='uses_lbcert_c1p_check'/>
    <var-decl name='uses_lbcert_interval_workspace' type-id='71beac30' mangled-name='uses_lbcert_interval_workspace' visibility='default' elf-symbol-id='uses_lbcert_interval_workspace'/>
    <var-decl name='uses_lbcert_interval' type-id='7c9f192d' mangled-name='uses_lbcert_interval' visibility='default' elf-symbol-id='uses_lbcert_interval'/>
    <var-decl name='uses_lbcert_interval_check_workspace' type-id='71beac30' mangled-name='uses_lbcert_interval_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_interval_check_workspace'/>
    <var-decl name='uses_lbcert_interval_check' type-id='fa2a58ac' mangled-name='uses_lbcert_interval_check' visibility='default' elf-symbol-id='uses_lbcert_interval_check'/>
    <var-decl name='uses_lbcert_unit_interval_workspace' type-id='71beac30' mangled-name='uses_lbcert_unit_interval_workspace' visibility='default' elf-symbol-id='uses_lbcert_unit_interval_workspace'/>
    <var-decl name='uses_lbcert_unit_interval' type-id='9b7f3210' mangled-name='uses_lbcert_unit_interval' visibility='default' elf-symbol-id='uses_lbcert_unit_interval'/>
    <var-decl name='uses_lbcert_unit_interval_check_workspace' type-id='71beac30' mangled-name='uses_lbcert_unit_interval_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_unit_interval_check_workspace'/>
    <var-decl name='uses_lbcert_unit_interval_check' type-id='3edfac39' mangled-name='uses_lbcert_unit_interval_check' visibility='default' elf-symbol-id='uses_lbcert_unit_interval_check'/>
    <var-decl name='uses_lbcert_chordal_workspace' type-id='71beac30' mangled-name='uses_lbcert_chordal_workspace' visibility='default' elf-symbol-id='uses_lbcert_chordal_workspace'/>
    <var-decl name='uses_lbcert_chordal' type-id='cff609ad' mangled-name='uses_lbcert_chordal' visibility='default' elf-symbol-id='uses_lbcert_chordal'/>
    <var-decl name='uses_lbcert_chordal_check_workspace' type-id='71beac30' mangled-name='uses_lbcert_chordal_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_chordal_check_workspace'/>
    <var-decl name='uses_lbcert_chordal_check' type-id='df243f02' mangled-name='uses_lbcert_chordal_check' visibility='default' elf-symbol-id='uses_lbcert_chordal_check'/>
    <var-decl name='uses_lbcert_circular_workspace' type-id='59549212' mangled-name='uses_lbcert_circular_workspace' visibility='default' elf-symbol-id='uses_lbcert_circular_workspace'/>
    <var-decl name='uses_lbcert_circular' type-id='001dc92a' mangled-name='uses_lbcert_circular' visibility='default' elf-symbol-id='uses_lbcert_circular'/>
    <var-decl name='uses_lbcert_circular_check_workspace' type-id='59549212' mangled-name='uses_lbcert_circular_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_circular_check_workspace'/>
    <var-decl name='uses_lbcert_circular_check' type-id='f600e307' mangled-name='uses_lbcert_circular_check' visibility='default' elf-symbol-id='uses_lbcert_circular_check'/>
    <var-decl name='uses_lbcert_odd_cycle_workspace' type-id='17a94daa' mangled-name='uses_lbcert_odd_cycle_workspace' visibility='default' elf-symbol-id='uses_lbcert_odd_cycle_workspace'/>
    <var-decl name='uses_lbcert_odd_cycle' type-id='5830f00c' mangled-name='uses_lbcert_odd_cycle' visibility='default' elf-symbol-id='uses_lbcert_odd_cycle'/>
    <var-decl name='uses_lbcert_odd_cycle_check_workspace' type-id='59549213' mangled-name='uses_lbcert_odd_cycle_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_odd_cycle_check_workspace'/>
    <var-decl name='uses_lbcert_odd_cycle_check' type-id='8a88e84e' mangled-name='uses_lbcert_odd_cycle_check' visibility='default' elf-symbol-id='uses_lbcert_odd_cycle_check'/>
    <var-decl name='uses_lbcert_asteroidal_workspace' type-id='17a94daa' mangled-name='uses_lbcert_asteroidal_workspace' visibility='default' elf-symbol-id='uses_lbcert_asteroidal_workspace'/>
    <var-decl name='uses_lbcert_asteroidal' type-id='67b419b6' mangled-name='uses_lbcert_asteroidal' visibility='default' elf-symbol-id='uses_lbcert_asteroidal'/>
    <var-decl name='uses_lbcert_asteroidal_check_workspace' type-id='71beac30' mangled-name='uses_lbcert_asteroidal_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_asteroidal_check_workspace'/>
    <var-decl name='uses_lbcert_asteroidal_check' type-id='b33006cb' mangled-name='uses_lbcert_asteroidal_check' visibility='default' elf-symbol-id='uses_lbcert_asteroidal_check'/>
    <var-decl name='uses_lbcert_tree_workspace' type-id='59549212' mangled-name='uses_lbcert_tree_workspace' visibility='default' elf-symbol-id='uses_lbcert_tree_workspace'/>
    <var-decl name='uses_lbcert_tree' type-id='d97b5a2f' mangled-name='uses_lbcert_tree' visibility='default' elf-symbol-id='uses_lbcert_tree'/>
    <var-decl name='uses_lbcert_tree_check_workspace' type-id='59549212' mangled-name='uses_lbcert_tree_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_tree_check_workspace'/>
    <var-decl name='uses_lbcert_tree_check' type-id='85702d88' mangled-name='uses_lbcert_tree_check' visibility='default' elf-symbol-id='uses_lbcert_tree_check'/>
    <var-decl name='uses_lbcert_tree_count_workspace' type-id='17a94daa' mangled-name='uses_lbcert_tree_count_workspace' visibility='default' elf-symbol-id='uses_lbcert_tree_count_workspace'/>
    <var-decl name='uses_lbcert_tree_count' type-id='6a0be982' mangled-name='uses_lbcert_tree_count' visibility='default' elf-symbol-id='uses_lbcert_tree_count'/>
    <var-decl name='uses_lbcert_arrangement_workspace' type-id='17a94daa' mangled-name='uses_lbcert_arrangement_workspace' visibility='default' elf-symbol-id='uses_lbcert_arrangement_workspace'/>
    <var-decl name='uses_lbcert_arrangement_new' type-id='90cbd1c4' mangled-name='uses_lbcert_arrangement_new' visibility='default' elf-symbol-id='uses_lbcert_arrangement_new'/>
    <var-decl name='uses_lbcert_arrangement_order' type-id='9addcc06' mangled-name='uses_lbcert_arrangement_order' visibility='default' elf-symbol-id='uses_lbcert_arrangement_order'/>
    <var-decl name='uses_lbcert_arrangement_advance' type-id='a4d6c6f0' mangled-name='uses_lbcert_arrangement_advance' visibility='default' elf-symbol-id='uses_lbcert_arrangement_advance'/>
    <var-decl name='uses_lbcert_arrangement_shuffle' type-id='9ffa744d' mangled-name='uses_lbcert_arrangement_shuffle' visibility='default' elf-symbol-id='uses_lbcert_arrangement_shuffle'/>
    <var-decl name='uses_lbcert_pq_tree_workspace' type-id='17a94daa' mangled-name='uses_lbcert_pq_tree_workspace' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_workspace'/>
    <var-decl name='uses_lbcert_pq_tree_new' type-id='d5929776' mangled-name='uses_lbcert_pq_tree_new' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_new'/>
    <var-decl name='uses_lbcert_pq_tree_new_circular' type-id='d5929776' mangled-name='uses_lbcert_pq_tree_new_circular' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_new_circular'/>
    <var-decl name='uses_lbcert_pq_tree_add' type-id='7abfe52d' mangled-name='uses_lbcert_pq_tree_add' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_add'/>
    <var-decl name='uses_lbcert_pq_tree_test' type-id='7abfe52d' mangled-name='uses_lbcert_pq_tree_test' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_test'/>
    <var-decl name='uses_lbcert_pq_tree_intersect_workspace' type-id='17a94daa' mangled-name='uses_lbcert_pq_tree_intersect_workspace' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_intersect_workspace'/>
    <var-decl name='uses_lbcert_pq_tree_intersect' type-id='1ad2650a' mangled-name='uses_lbcert_pq_tree_intersect' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_intersect'/>
    <var-decl name='uses_lbcert_pq_tree_journal_workspace' type-id='59549212' mangled-name='uses_lbcert_pq_tree_journal_workspace' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_journal_workspace'/>
    <var-decl name='uses_lbcert_pq_tree_set_journal' type-id='f0f5de8e' mangled-name='uses_lbcert_pq_tree_set_journal' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_set_journal'/>
    <var-decl name='uses_lbcert_pq_tree_mark' type-id='f84d4339' mangled-name='uses_lbcert_pq_tree_mark' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_mark'/>
    <var-decl name='uses_lbcert_pq_tree_undo' type-id='ee9055c0' mangled-name='uses_lbcert_pq_tree_undo' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_undo'/>
    <var-decl name='uses_lbcert_pq_tree_commit' type-id='ee9055c0' mangled-name='uses_lbcert_pq_tree_commit' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_commit'/>
    <var-decl name='uses_lbcert_pq_tree_reset' type-id='7d43839a' mangled-name='uses_lbcert_pq_tree_reset' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_reset'/>
    <var-decl name='uses_lbcert_pq_tree_copy' type-id='801aa7f8' mangled-name='uses_lbcert_pq_tree_copy' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_copy'/>
    <var-decl name='uses_lbcert_pq_tree_order' type-id='600a01cc' mangled-name='uses_lbcert_pq_tree_order' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_order'/>
    <var-decl name='uses_lbcert_pq_tree_snapshot_workspace' type-id='17a94daa' mangled-name='uses_lbcert_pq_tree_snapshot_workspace' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_snapshot_workspace'/>
    <var-decl name='uses_lbcert_pq_tree_snapshot' type-id='d13ab3db' mangled-name='uses_lbcert_pq_tree_snapshot' visibility='default' elf-symbol-id='uses_lbcert_pq_tree_snapshot'/>
    <var-decl name='uses_lbcert_conflicts_workspace' type-id='59549212' mangled-name='uses_lbcert_conflicts_workspace' visibility='default' elf-symbol-id='uses_lbcert_conflicts_workspace'/>
    <var-decl name='uses_lbcert_conflicts' type-id='e390c890' mangled-name='uses_lbcert_conflicts' visibility='default' elf-symbol-id='uses_lbcert_conflicts'/>
    <var-decl name='uses_lbcert_conflicts_check_workspace' type-id='59549212' mangled-name='uses_lbcert_conflicts_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_conflicts_check_workspace'/>
    <var-decl name='uses_lbcert_conflicts_check' type-id='b48432a3' mangled-name='uses_lbcert_conflicts_check' visibility='default' elf-symbol-id='uses_lbcert_conflicts_check'/>
    <var-decl name='uses_lbcert_repair_workspace' type-id='59549212' mangled-name='uses_lbcert_repair_workspace' visibility='default' elf-symbol-id='uses_lbcert_repair_workspace'/>
    <var-decl name='uses_lbcert_repair' type-id='5b05f15a' mangled-name='uses_lbcert_repair' visibility='default' elf-symbol-id='uses_lbcert_repair'/>
    <var-decl name='uses_lbcert_explainer_workspace' type-id='59549212' mangled-name='uses_lbcert_explainer_workspace' visibility='default' elf-symbol-id='uses_lbcert_explainer_workspace'/>
    <var-decl name='uses_lbcert_explainer_new' type-id='b06cbdfc' mangled-name='uses_lbcert_explainer_new' visibility='default' elf-symbol-id='uses_lbcert_explainer_new'/>
    <var-decl name='uses_lbcert_explain_workspace' type-id='59549212' mangled-name='uses_lbcert_explain_workspace' visibility='default' elf-symbol-id='uses_lbcert_explain_workspace'/>
    <var-decl name='uses_lbcert_explain' type-id='51d9fccf' mangled-name='uses_lbcert_explain' visibility='default' elf-symbol-id='uses_lbcert_explain'/>
    <var-decl name='uses_lbcert_repair_check_workspace' type-id='59549212' mangled-name='uses_lbcert_repair_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_repair_check_workspace'/>
    <var-decl name='uses_lbcert_repair_check' type-id='409c9929' mangled-name='uses_lbcert_repair_check' visibility='default' elf-symbol-id='uses_lbcert_repair_check'/>
    <var-decl name='uses_lbcert_genome_tree_workspace' type-id='59549212' mangled-name='uses_lbcert_genome_tree_workspace' visibility='default' elf-symbol-id='uses_lbcert_genome_tree_workspace'/>
    <var-decl name='uses_lbcert_genome_tree' type-id='fbe47f15' mangled-name='uses_lbcert_genome_tree' visibility='default' elf-symbol-id='uses_lbcert_genome_tree'/>
    <var-decl name='uses_lbcert_genome_tree_check_workspace' type-id='59549212' mangled-name='uses_lbcert_genome_tree_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_genome_tree_check_workspace'/>
    <var-decl name='uses_lbcert_genome_tree_check' type-id='58ee25b4' mangled-name='uses_lbcert_genome_tree_check' visibility='default' elf-symbol-id='uses_lbcert_genome_tree_check'/>
    <var-decl name='uses_lbcert_genome_tree_count' type-id='b9b7e5b5' mangled-name='uses_lbcert_genome_tree_count' visibility='default' elf-symbol-id='uses_lbcert_genome_tree_count'/>
    <var-decl name='uses_lbcert_genome_arrangement_new' type-id='3cc7c44b' mangled-name='uses_lbcert_genome_arrangement_new' visibility='default' elf-symbol-id='uses_lbcert_genome_arrangement_new'/>
    <var-decl name='uses_lbcert_genome_conflicts_workspace' type-id='59549212' mangled-name='uses_lbcert_genome_conflicts_workspace' visibility='default' elf-symbol-id='uses_lbcert_genome_conflicts_workspace'/>
    <var-decl name='uses_lbcert_genome_conflicts' type-id='1ff5078e' mangled-name='uses_lbcert_genome_conflicts' visibility='default' elf-symbol-id='uses_lbcert_genome_conflicts'/>
    <var-decl name='uses_lbcert_genome_conflicts_check_workspace' type-id='59549212' mangled-name='uses_lbcert_genome_conflicts_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_genome_conflicts_check_workspace'/>
    <var-decl name='uses_lbcert_genome_conflicts_check' type-id='78d7be87' mangled-name='uses_lbcert_genome_conflicts_check' visibility='default' elf-symbol-id='uses_lbcert_genome_conflicts_check'/>
    <var-decl name='uses_lbcert_genome_repair_workspace' type-id='59549212' mangled-name='uses_lbcert_genome_repair_workspace' visibility='default' elf-symbol-id='uses_lbcert_genome_repair_workspace'/>
    <var-decl name='uses_lbcert_genome_repair' type-id='d02fd38a' mangled-name='uses_lbcert_genome_repair' visibility='default' elf-symbol-id='uses_lbcert_genome_repair'/>
    <var-decl name='uses_lbcert_genome_explainer_workspace' type-id='59549212' mangled-name='uses_lbcert_genome_explainer_workspace' visibility='default' elf-symbol-id='uses_lbcert_genome_explainer_workspace'/>
    <var-decl name='uses_lbcert_genome_explainer_new' type-id='12df3950' mangled-name='uses_lbcert_genome_explainer_new' visibility='default' elf-symbol-id='uses_lbcert_genome_explainer_new'/>
    <var-decl name='uses_lbcert_genome_explain_workspace' type-id='59549212' mangled-name='uses_lbcert_genome_explain_workspace' visibility='default' elf-symbol-id='uses_lbcert_genome_explain_workspace'/>
    <var-decl name='uses_lbcert_genome_explain' type-id='15d161ea' mangled-name='uses_lbcert_genome_explain' visibility='default' elf-symbol-id='uses_lbcert_genome_explain'/>
    <var-decl name='uses_lbcert_genome_repair_check_workspace' type-id='59549212' mangled-name='uses_lbcert_genome_repair_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_genome_repair_check_workspace'/>
    <var-decl name='uses_lbcert_genome_repair_check' type-id='819b0e1e' mangled-name='uses_lbcert_genome_repair_check' visibility='default' elf-symbol-id='uses_lbcert_genome_repair_check'/>
    <var-decl name='uses_lbcert_regions_workspace' type-id='59549212' mangled-name='uses_lbcert_regions_workspace' visibility='default' elf-symbol-id='uses_lbcert_regions_workspace'/>
    <var-decl name='uses_lbcert_regions' type-id='4924a9e4' mangled-name='uses_lbcert_regions' visibility='default' elf-symbol-id='uses_lbcert_regions'/>
    <var-decl name='uses_lbcert_fit_workspace' type-id='59549212' mangled-name='uses_lbcert_fit_workspace' visibility='default' elf-symbol-id='uses_lbcert_fit_workspace'/>
    <var-decl name='uses_lbcert_fit' type-id='842c9661' mangled-name='uses_lbcert_fit' visibility='default' elf-symbol-id='uses_lbcert_fit'/>
    <var-decl name='uses_lbcert_fit_score' type-id='17528908' mangled-name='uses_lbcert_fit_score' visibility='default' elf-symbol-id='uses_lbcert_fit_score'/>
    <var-decl name='uses_lbcert_fit_check_workspace' type-id='59549212' mangled-name='uses_lbcert_fit_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_fit_check_workspace'/>
    <var-decl name='uses_lbcert_fit_check' type-id='ea6d8544' mangled-name='uses_lbcert_fit_check' visibility='default' elf-symbol-id='uses_lbcert_fit_check'/>
    <var-decl name='uses_lbcert_fit_packing_workspace' type-id='59549212' mangled-name='uses_lbcert_fit_packing_workspace' visibility='default' elf-symbol-id='uses_lbcert_fit_packing_workspace'/>
    <var-decl name='uses_lbcert_fit_packing' type-id='4c91bb4c' mangled-name='uses_lbcert_fit_packing' visibility='default' elf-symbol-id='uses_lbcert_fit_packing'/>
    <var-decl name='uses_lbcert_fit_packing_check_workspace' type-id='e236ac38' mangled-name='uses_lbcert_fit_packing_check_workspace' visibility='default' elf-symbol-id='uses_lbcert_fit_packing_check_workspace'/>
    <var-decl name='uses_lbcert_fit_packing_check' type-id='80a48c89' mangled-name='uses_lbcert_fit_packing_check' visibility='default' elf-symbol-id='uses_lbcert_fit_packing_check'/>
    <var-decl name='uses_LBCERT_OK' type-id='39cb0019' mangled-name='uses_LBCERT_OK' visibility='default' elf-symbol-id='uses_LBCERT_OK'/>
    <var-decl name='uses_LBCERT_NULL_ARGUMENT' type-id='5d8a4edc' mangled-name='uses_LBCERT_NULL_ARGUMENT' visibility='default' elf-symbol-id='uses_LBCERT_NULL_ARGUMENT'/>
    <var-decl name='uses_LBCERT_WORKSPACE_TOO_SMALL' type-id='fda1d5bd' mangled-name='uses_LBCERT_WORKSPACE_TOO_SMALL' visibility='default' elf-symbol-id='uses_LBCERT_WORKSPACE_TOO_SMALL'/>
    <var-decl name='uses_LBCERT_BAD_OFFSETS' type-id='5e18da65' mangled-name='uses_LBCERT_BAD_OFFSETS' visibility='default' elf-symbol-id='uses_LBCERT_BAD_OFFSETS'/>
    <var-decl name='uses_LBCERT_INDEX_OUT_OF_RANGE' type-id='801a216c' mangled-name='uses_LBCERT_INDEX_OUT_OF_RANGE' visibility='default' elf-symbol-id='uses_LBCERT_INDEX_OUT_OF_RANGE'/>
    <var-decl name='uses_LBCERT_NOT_SYMMETRIC' type-id='f0b2a980' mangled-name='uses_LBCERT_NOT_SYMMETRIC' visibility='default' elf-symbol-id='uses_LBCERT_NOT_SYMMETRIC'/>
    <var-decl name='uses_LBCERT_TOO_LARGE' type-id='c0e93867' mangled-name='uses_LBCERT_TOO_LARGE' visibility='default' elf-symbol-id='uses_LBCERT_TOO_LARGE'/>
    <var-decl name='uses_LBCERT_BAD_CERTIFICATE' type-id='3b0bf2de' mangled-name='uses_LBCERT_BAD_CERTIFICATE' visibility='default' elf-symbol-id='uses_LBCERT_BAD_CERTIFICATE'/>
    <var-decl name='uses_LBCERT_BAD_WEIGHT' type-id='4d6b9a6b' mangled-name='uses_LBCERT_BAD_WEIGHT' visibility='default' elf-symbol-id='uses_LBCERT_BAD_WEIGHT'/>
    <var-decl name='uses_LBCERT_BAD_ARGUMENT' type-id='72dd5a2c' mangled-name='uses_LBCERT_BAD_ARGUMENT' visibility='default' elf-symbol-id='uses_LBCERT_BAD_ARGUMENT'/>
    <var-decl name='uses_LBCERT_OUT_OF_MEMORY' type-id='30b14d37' mangled-name='uses_LBCERT_OUT_OF_MEMORY' visibility='default' elf-symbol-id='uses_LBCERT_OUT_OF_MEMORY'/>
    <var-decl name='uses_LBCERT_BAD_ORDER' type-id='30173341' mangled-name='uses_LBCERT_BAD_ORDER' visibility='default' elf-symbol-id='uses_LBCERT_BAD_ORDER'/>
    <var-decl name='uses_LBCERT_JOURNAL_FULL' type-id='9d84739e' mangled-name='uses_LBCERT_JOURNAL_FULL' visibility='default' elf-symbol-id='uses_LBCERT_JOURNAL_FULL'/>
    <var-decl name='uses_LBCERT_MAX_SIZE' type-id='fd712291' mangled-name='uses_LBCERT_MAX_SIZE' visibility='default' elf-symbol-id='uses_LBCERT_MAX_SIZE'/>
    <var-decl name='uses_LBCERT_NONE' type-id='bb2800e9' mangled-name='uses_LBCERT_NONE' visibility='default' elf-symbol-id='uses_LBCERT_NONE'/>
    <var-decl name='uses_LBCERT_TUCKER_I' type-id='3f65c65d' mangled-name='uses_LBCERT_TUCKER_I' visibility='default' elf-symbol-id='uses_LBCERT_TUCKER_I'/>
    <var-decl name='uses_LBCERT_TUCKER_II' type-id='e136d17c' mangled-name='uses_LBCERT_TUCKER_II' visibility='default' elf-symbol-id='uses_LBCERT_TUCKER_II'/>
    <var-decl name='uses_LBCERT_TUCKER_III' type-id='be4b566f' mangled-name='uses_LBCERT_TUCKER_III' visibility='default' elf-symbol-id='uses_LBCERT_TUCKER_III'/>
    <var-decl name='uses_LBCERT_TUCKER_IV' type-id='d836c351' mangled-name='uses_LBCERT_TUCKER_IV' visibility='default' elf-symbol-id='uses_LBCERT_TUCKER_IV'/>
    <var-decl name='uses_LBCERT_TUCKER_V' type-id='4065c7f0' mangled-name='uses_LBCERT_TUCKER_V' visibility='default' elf-symbol-id='uses_LBCERT_TUCKER_V'/>
    <var-decl name='uses_LBCERT_LONG_CLAW' type-id='ae594dc1' mangled-name='uses_LBCERT_LONG_CLAW' visibility='default' elf-symbol-id='uses_LBCERT_LONG_CLAW'/>
    <var-decl name='uses_LBCERT_UMBRELLA' type-id='23fcda9f' mangled-name='uses_LBCERT_UMBRELLA' visibility='default' elf-symbol-id='uses_LBCERT_UMBRELLA'/>
    <var-decl name='uses_LBCERT_HOLE' type-id='b5f69461' mangled-name='uses_LBCERT_HOLE' visibility='default' elf-symbol-id='uses_LBCERT_HOLE'/>
    <var-decl name='uses_LBCERT_NET' type-id='b68bffca' mangled-name='uses_LBCERT_NET' visibility='default' elf-symbol-id='uses_LBCERT_NET'/>
    <var-decl name='uses_LBCERT_TENT' type-id='3cc3528e' mangled-name='uses_LBCERT_TENT' visibility='default' elf-symbol-id='uses_LBCERT_TENT'/>
    <var-decl name='uses_LBCERT_CLAW' type-id='993f161c' mangled-name='uses_LBCERT_CLAW' visibility='default' elf-symbol-id='uses_LBCERT_CLAW'/>
    <var-decl name='uses_LBCERT_P_NODE' type-id='28c9f67a' mangled-name='uses_LBCERT_P_NODE' visibility='default' elf-symbol-id='uses_LBCERT_P_NODE'/>
    <var-decl name='uses_LBCERT_Q_NODE' type-id='1b294277' mangled-name='uses_LBCERT_Q_NODE' visibility='default' elf-symbol-id='uses_LBCERT_Q_NODE'/>
    <var-decl name='uses_LBCERT_LINEAR' type-id='d072e3fa' mangled-name='uses_LBCERT_LINEAR' visibility='default' elf-symbol-id='uses_LBCERT_LINEAR'/>
    <var-decl name='uses_LBCERT_CIRCULAR' type-id='62080eea' mangled-name='uses_LBCERT_CIRCULAR' visibility='default' elf-symbol-id='uses_LBCERT_CIRCULAR'/>
    <var-decl name='uses_LBCERT_RINGS' type-id='bf30a9be' mangled-name='uses_LBCERT_RINGS' visibility='default' elf-symbol-id='uses_LBCERT_RINGS'/>
    <var-decl name='uses_LBCERT_END' type-id='e83ab784' mangled-name='uses_LBCERT_END' visibility='default' elf-symbol-id='uses_LBCERT_END'/>
    <var-decl name='uses_LBCERT_FLIPS' type-id='6ace1415' mangled-name='uses_LBCERT_FLIPS' visibility='default' elf-symbol-id='uses_LBCERT_FLIPS'/>
    <var-decl name='uses_LBCERT_GAPS' type-id='d10ff1ce' mangled-name='uses_LBCERT_GAPS' visibility='default' elf-symbol-id='uses_LBCERT_GAPS'/>
    <function-type size-in-bits='64' id='403dbc71'>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='cacf0f16'>
      <parameter type-id='06d87237'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='47e1f19f'>
      <parameter type-id='8f92235e'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='030f849c'>
      <parameter type-id='ab7d7d8b'/>
      <parameter type-id='f75a6112'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='de97e2f8'>
      <parameter type-id='c48c48f3'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='bed33e92'>
      <parameter type-id='c48c48f3'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b95f187a'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='927fc95c'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='d3f1caf6'/>
      <parameter type-id='b0990d26'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='6f5868b0'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='c0e0f641'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='dcf17893'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='58a1795a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='2461627a'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='5785c4bb'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='71686ce6'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='d3f1caf6'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='66bffa80'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='c07a2da2'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='51d4ff59'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='ac6ed8c4'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='983383dd'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='8c6335e9'>
      <parameter type-id='fa9fd1e2'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='89a7c262'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='e63c8111'>
      <parameter type-id='ebda2c06'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='cc227fe7'>
      <parameter type-id='ebda2c06'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b95f187a'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='1c51c507'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='88bc6137'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='e8c60bf8'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='fd613b7a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='648383d2'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='f3a8dc82'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='87447c95'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='930d5613'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='af9d59b9'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='f090e60b'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='06d8c521'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='56742b99'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='9d7cdbfe'>
      <parameter type-id='3dcf00ef'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='e30ac0de'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='1b730805'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='d3f1caf6'/>
      <parameter type-id='89025357'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='86808520'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='c0e0f641'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='ee204aa4'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='fb96e695'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='79d06533'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='1c18e82a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='268fe9c7'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='65456af6'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='38971cfd'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='170bd849'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='bd270983'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='50a20a1a'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='e8d717ee'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='6b7bc54d'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='d26edea2'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7408d286'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='d3327386'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='bd270983'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='fed771e2'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='a572aeb7'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='cdd17f44'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a71e4065'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='671dc69a'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='d3f1caf6'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='808fe246'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='88b28e26'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='d3a4d52f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='fae9f22f'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='51ccc5f4'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='fff0cda8'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='ccbf3c99'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='1e3986ee'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='3c7e1f4b'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='b5bac1f0'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='ce94bad1'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='6e6b575b'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='c8073998'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='0fe127cc'>
      <parameter type-id='f1d9c6ed'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b23577f4'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='f3356802'>
      <parameter type-id='89025357'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='5417be60'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='789d5466'>
      <parameter type-id='ab6c39f4'/>
      <parameter type-id='90421557'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='cc803bb9'>
      <parameter type-id='ab6c39f4'/>
      <parameter type-id='caa804f2'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='42f3ebb3'>
      <parameter type-id='6fe09848'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='2191500e'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='a5b93a88'>
      <parameter type-id='5ac6abaa'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='ddff674b'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='53f87500'>
      <parameter type-id='327c7180'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='4efd7ad6'>
      <parameter type-id='327c7180'/>
      <parameter type-id='e7808043'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='443acab0'>
      <parameter type-id='327c7180'/>
      <parameter type-id='e7808043'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='3fec6551'>
      <parameter type-id='327c7180'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='fb4c99d2'>
      <parameter type-id='327c7180'/>
      <parameter type-id='90421557'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='6d08a1fd'>
      <parameter type-id='327c7180'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='804c985e'>
      <parameter type-id='327c7180'/>
      <parameter type-id='9c313c2d'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='86dc5d0c'>
      <parameter type-id='327c7180'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='9272a937'>
      <parameter type-id='327c7180'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9e107b50'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='998edfbb'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='956eb64c'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='41a1a672'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='ce94bad1'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='007a0e04'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='23e6ee9e'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='6edadb49'>
      <parameter type-id='39119400'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='32efe300'>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-type>
    <function-type size-in-bits='64' id='8ada565e'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-type>
    <function-type size-in-bits='64' id='31c78cb8'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-type>
    <function-type size-in-bits='64' id='31c78cb9'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='b59d7dce'/>
    </function-type>
    <function-type size-in-bits='64' id='9ce63476'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-type>
    <function-type size-in-bits='64' id='9ce63477'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='2ea97d28'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='9c313c2d'/>
    </function-type>
  </abi-instr>
</abi-corpus>
