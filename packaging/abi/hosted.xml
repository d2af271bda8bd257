<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='liblbcert_hosted.so.0'>
  <elf-variable-symbols>
    <elf-symbol name='uses_LBCERT_ANGES_TREE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_ANSWER' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_BAD_FILE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_BAD_REQUEST' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_CANCEL' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_CHORDAL_VERTICES' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_COLUMNS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_DROPPED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_ERROR' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_EXACT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_EXPLAIN' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_GENOME_ROWS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_INTERNAL_ERROR' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_INTERVAL_VERTICES' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_KEPT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_PROVE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_REORDERED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_ROWS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_STAR' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_STEP_BRANCH' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_STEP_LEAF' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_STEP_PART' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_STEP_SHARE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_STEP_TWIN' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_SVG' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_UNIT_INTERVAL_VERTICES' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_WARNINGS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_drop' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_drop_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_drop_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_exact' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_exact_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_column_weights' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_data' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_holds' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_telomeres' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_undecided' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_read' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_repair_exact' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_repair_exact_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_run' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_run_data' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_show' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_show_columns' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_show_noisy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_smallest' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_smallest_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='probe.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='of_LBCERT_ANGES_TREE' id='7cf577f2'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_ANGES_TREE' value='4'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_ANSWER' id='010f2091'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_ANSWER' value='0'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_BAD_FILE' id='65753381'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_BAD_FILE' value='101'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_BAD_REQUEST' id='1a42f250'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_BAD_REQUEST' value='100'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_CANCEL' id='bdb48071'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_CANCEL' value='2'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_CHORDAL_VERTICES' id='acccfc80'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_CHORDAL_VERTICES' value='4'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_COLUMNS' id='1d26cf42'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_COLUMNS' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_DROPPED' id='a60744ab'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_DROPPED' value='6'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_ERROR' id='7f108a67'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_ERROR' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_EXACT' id='436a8786'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_EXACT' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_EXPLAIN' id='c6b8a5fe'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_EXPLAIN' value='2'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_GENOME_ROWS' id='5832117a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_GENOME_ROWS' value='5'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_INTERNAL_ERROR' id='532cc26b'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_INTERNAL_ERROR' value='102'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_INTERVAL_VERTICES' id='1b2e6614'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_INTERVAL_VERTICES' value='2'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_KEPT' id='0de1c3a7'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_KEPT' value='5'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_PROVE' id='5e4d3997'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_PROVE' value='4'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_REORDERED' id='6f083ca7'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_REORDERED' value='7'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_ROWS' id='bbbd47a2'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_ROWS' value='0'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_STAR' id='86feb4db'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_STAR' value='100'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_STEP_BRANCH' id='b9ad8a3e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_STEP_BRANCH' value='3'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_STEP_LEAF' id='b0642caa'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_STEP_LEAF' value='5'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_STEP_PART' id='d1044207'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_STEP_PART' value='2'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_STEP_SHARE' id='8a0c7355'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_STEP_SHARE' value='4'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_STEP_TWIN' id='7db99bc8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_STEP_TWIN' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_SVG' id='b6b9ceab'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_SVG' value='3'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_UNIT_INTERVAL_VERTICES' id='5ffdadcb'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_UNIT_INTERVAL_VERTICES' value='3'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_WARNINGS' id='113a45e6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_WARNINGS' value='2'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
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
    <class-decl name='lbcert_data' size-in-bits='576' is-struct='yes' visibility='default' id='b49431a2'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='is_graph' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='matrix' type-id='1d40cc84' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='row_labels' type-id='63d9b7a1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='column_labels' type-id='63d9b7a1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='weights' type-id='a6370261' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_drop_result' size-in-bits='1216' is-struct='yes' visibility='default' id='9700f2f1'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='optimal' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='lower_bound' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='dropped_weight' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='dropped_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='order_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='dropped' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='order' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='left' type-id='713a56f5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='right' type-id='713a56f5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='cliques' type-id='1d40cc84' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='explanations' type-id='ab869f7a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='share_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='packing' type-id='ab869f7a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='shares' type-id='a6370261' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='witness_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='992'>
        <var-decl name='step_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='witnesses' type-id='ab869f7a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='steps' type-id='919ca357' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1152'>
        <var-decl name='memory' type-id='eaa32e2f' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_file' size-in-bits='192' is-struct='yes' visibility='default' id='6f88ad74'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='bytes' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_fit_exact_result' size-in-bits='512' is-struct='yes' visibility='default' id='4220dd1f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fit' type-id='3c6fdc60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='lower_bound' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='optimal' type-id='8f92235e' visibility='default'/>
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
    <class-decl name='lbcert_items' size-in-bits='256' is-struct='yes' visibility='default' id='a776436e'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='matrix' type-id='e37e7b3a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='graph' type-id='3dcf00ef' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='genome' type-id='fa9fd1e2' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_labels' size-in-bits='128' is-struct='yes' visibility='default' id='63d9b7a1'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='starts' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='text' type-id='80f4b756' visibility='default'/>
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
    <class-decl name='lbcert_progress' size-in-bits='192' is-struct='yes' visibility='default' id='eb8a4f6d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='seconds' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='lower_bound' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='best' type-id='a0eb0f08' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_repair_exact_result' size-in-bits='384' is-struct='yes' visibility='default' id='affaca35'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='repair' type-id='757141a8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='lower_bound' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='optimal' type-id='8f92235e' visibility='default'/>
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
    <class-decl name='lbcert_smallest_result' size-in-bits='576' is-struct='yes' visibility='default' id='8caf2b15'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='holds' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='fault' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='witness' type-id='04d46f09' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='lower_bound' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='optimal' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lbcert_step' size-in-bits='192' is-struct='yes' visibility='default' id='0537ca10'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='index' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='twin' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='amount' type-id='a0eb0f08' visibility='default'/>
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
    <class-decl name='lbcert_witness' size-in-bits='448' is-struct='yes' visibility='default' id='04d46f09'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='tucker' type-id='d8add917' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='obstruction' type-id='ec11d945' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='pivot' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint32_t' type-id='f0981eeb' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eec' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='lbcert_fit_options' type-id='1f048a34' id='d41df109'/>
    <typedef-decl name='lbcert_fit_result' type-id='4ae4f563' id='3c6fdc60'/>
    <typedef-decl name='lbcert_fit_watch' type-id='5716b5c5' id='116cd0ec'/>
    <typedef-decl name='lbcert_genome' type-id='e15f4cff' id='5b4c382c'/>
    <typedef-decl name='lbcert_graph' type-id='da026b2a' id='a6950aaf'/>
    <typedef-decl name='lbcert_matrix' type-id='6fe415df' id='1d40cc84'/>
    <typedef-decl name='lbcert_obstruction' type-id='ff5343e0' id='ec11d945'/>
    <typedef-decl name='lbcert_repair_result' type-id='52c0ee49' id='757141a8'/>
    <typedef-decl name='lbcert_status' type-id='3ff5601b' id='06d87237'/>
    <typedef-decl name='lbcert_tucker' type-id='4d9d0258' id='d8add917'/>
    <typedef-decl name='lbcert_watch' type-id='bf4ef581' id='079c2190'/>
    <typedef-decl name='size_t' type-id='f0981eec' id='b59d7dce'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eeb'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eec'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='2eaebc3f' size-in-bits='64' id='ffc19bc3'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <pointer-type-def type-id='be5dae56' size-in-bits='64' id='6d4a35b8'/>
    <qualified-type-def type-id='7ba79a26' const='yes' id='58324ed5'/>
    <pointer-type-def type-id='58324ed5' size-in-bits='64' id='d6325b6d'/>
    <qualified-type-def type-id='b49431a2' const='yes' id='e1ef391d'/>
    <pointer-type-def type-id='e1ef391d' size-in-bits='64' id='e2971195'/>
    <pointer-type-def type-id='1343b122' size-in-bits='64' id='0b70fa0c'/>
    <qualified-type-def type-id='9700f2f1' const='yes' id='f9b82e60'/>
    <pointer-type-def type-id='f9b82e60' size-in-bits='64' id='66f0de7e'/>
    <qualified-type-def type-id='6f88ad74' const='yes' id='494e493b'/>
    <pointer-type-def type-id='494e493b' size-in-bits='64' id='773d05c3'/>
    <qualified-type-def type-id='d41df109' const='yes' id='031b5819'/>
    <pointer-type-def type-id='031b5819' size-in-bits='64' id='170bd849'/>
    <qualified-type-def type-id='4636cfc5' const='yes' id='68f49c2a'/>
    <pointer-type-def type-id='68f49c2a' size-in-bits='64' id='39119400'/>
    <qualified-type-def type-id='5b4c382c' const='yes' id='e23c1bfc'/>
    <pointer-type-def type-id='e23c1bfc' size-in-bits='64' id='fa9fd1e2'/>
    <qualified-type-def type-id='a6950aaf' const='yes' id='75390c9f'/>
    <pointer-type-def type-id='75390c9f' size-in-bits='64' id='3dcf00ef'/>
    <qualified-type-def type-id='a776436e' const='yes' id='ab48eb37'/>
    <pointer-type-def type-id='ab48eb37' size-in-bits='64' id='c0ca1ea7'/>
    <qualified-type-def type-id='1d40cc84' const='yes' id='6fa80434'/>
    <pointer-type-def type-id='6fa80434' size-in-bits='64' id='e37e7b3a'/>
    <pointer-type-def type-id='25715e19' size-in-bits='64' id='851d581d'/>
    <qualified-type-def type-id='6c2bc5e6' const='yes' id='2f1352cb'/>
    <pointer-type-def type-id='2f1352cb' size-in-bits='64' id='fc6b7833'/>
    <qualified-type-def type-id='eb8a4f6d' const='yes' id='31b2c32e'/>
    <pointer-type-def type-id='31b2c32e' size-in-bits='64' id='4068ff4c'/>
    <qualified-type-def type-id='0537ca10' const='yes' id='513e0187'/>
    <pointer-type-def type-id='513e0187' size-in-bits='64' id='919ca357'/>
    <qualified-type-def type-id='04d46f09' const='yes' id='0d36f6f4'/>
    <pointer-type-def type-id='0d36f6f4' size-in-bits='64' id='ab869f7a'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <qualified-type-def type-id='9c313c2d' const='yes' id='c3b7ba7d'/>
    <pointer-type-def type-id='c3b7ba7d' size-in-bits='64' id='713a56f5'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='1c870724' size-in-bits='64' id='cf5c8c86'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='9700f2f1' size-in-bits='64' id='dce37e49'/>
    <pointer-type-def type-id='4220dd1f' size-in-bits='64' id='a20f4f07'/>
    <pointer-type-def type-id='6c2bc5e6' size-in-bits='64' id='3785a10c'/>
    <pointer-type-def type-id='3785a10c' size-in-bits='64' id='8d5caed2'/>
    <pointer-type-def type-id='affaca35' size-in-bits='64' id='db029a75'/>
    <pointer-type-def type-id='8caf2b15' size-in-bits='64' id='68199c95'/>
    <pointer-type-def type-id='c295e036' size-in-bits='64' id='3c9ea0b8'/>
    <pointer-type-def type-id='d68fd056' size-in-bits='64' id='7720d698'/>
    <pointer-type-def type-id='b3489831' size-in-bits='64' id='ce5adec5'/>
    <pointer-type-def type-id='6d7124b8' size-in-bits='64' id='18e0b512'/>
    <pointer-type-def type-id='414595a7' size-in-bits='64' id='a36b5963'/>
    <pointer-type-def type-id='5468ed31' size-in-bits='64' id='6f6c6725'/>
    <pointer-type-def type-id='b8911d09' size-in-bits='64' id='7402d86d'/>
    <pointer-type-def type-id='18ab041d' size-in-bits='64' id='85473749'/>
    <pointer-type-def type-id='66d93bd3' size-in-bits='64' id='829519af'/>
    <pointer-type-def type-id='e6ab419e' size-in-bits='64' id='7b625db8'/>
    <pointer-type-def type-id='2cb108a1' size-in-bits='64' id='2a8dc215'/>
    <pointer-type-def type-id='31c78cb8' size-in-bits='64' id='59549212'/>
    <pointer-type-def type-id='6edadb49' size-in-bits='64' id='5716b5c5'/>
    <pointer-type-def type-id='dadf8138' size-in-bits='64' id='61f484b2'/>
    <pointer-type-def type-id='c48ca645' size-in-bits='64' id='bf4ef581'/>
    <pointer-type-def type-id='62966ce6' size-in-bits='64' id='d060f638'/>
    <pointer-type-def type-id='fcd5b395' size-in-bits='64' id='85ca4bb9'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <class-decl name='lbcert_outcome' is-struct='yes' visibility='default' is-declaration-only='yes' id='6c2bc5e6'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='lbcert_repair_exact_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_repair_exact' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='db029a75'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_fit_exact_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_fit_exact' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='170bd849'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='a20f4f07'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_drop' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='c0ca1ea7'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='dce37e49'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_drop_free' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='dce37e49'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='lbcert_drop_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='c0ca1ea7'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='66f0de7e'/>
      <parameter type-id='7408d286'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_smallest_workspace' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='lbcert_smallest' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='c0ca1ea7'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='68199c95'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_outcome_holds' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fc6b7833'/>
      <return type-id='8f92235e'/>
    </function-decl>
    <function-decl name='lbcert_outcome_text' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fc6b7833'/>
      <parameter type-id='8f92235e'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='lbcert_outcome_data' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fc6b7833'/>
      <return type-id='e2971195'/>
    </function-decl>
    <function-decl name='lbcert_outcome_undecided' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fc6b7833'/>
      <return type-id='e37e7b3a'/>
    </function-decl>
    <function-decl name='lbcert_outcome_column_weights' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fc6b7833'/>
      <return type-id='a6370261'/>
    </function-decl>
    <function-decl name='lbcert_outcome_telomeres' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='fc6b7833'/>
      <return type-id='9f7200cf'/>
    </function-decl>
    <function-decl name='lbcert_outcome_free' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='3785a10c'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='lbcert_run' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='773d05c3'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_run_data' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e2971195'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='773d05c3'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_read' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='773d05c3'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_show' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e2971195'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_show_noisy' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e2971195'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-decl>
    <function-decl name='lbcert_show_columns' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e2971195'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-decl>
    <var-decl name='uses_lbcert_repair_exact_workspace' type-id='59549212' mangled-name='uses_lbcert_repair_exact_workspace' visibility='default' elf-symbol-id='uses_lbcert_repair_exact_workspace'/>
    <var-decl name='uses_lbcert_repair_exact' type-id='7b625db8' mangled-name='uses_lbcert_repair_exact' visibility='default' elf-symbol-id='uses_lbcert_repair_exact'/>
    <var-decl name='uses_lbcert_fit_exact_workspace' type-id='59549212' mangled-name='uses_lbcert_fit_exact_workspace' visibility='default' elf-symbol-id='uses_lbcert_fit_exact_workspace'/>
    <var-decl name='uses_lbcert_fit_exact' type-id='2a8dc215' mangled-name='uses_lbcert_fit_exact' visibility='default' elf-symbol-id='uses_lbcert_fit_exact'/>
    <var-decl name='uses_lbcert_drop' type-id='85473749' mangled-name='uses_lbcert_drop' visibility='default' elf-symbol-id='uses_lbcert_drop'/>
    <var-decl name='uses_lbcert_drop_free' type-id='d060f638' mangled-name='uses_lbcert_drop_free' visibility='default' elf-symbol-id='uses_lbcert_drop_free'/>
    <var-decl name='uses_lbcert_drop_check' type-id='7402d86d' mangled-name='uses_lbcert_drop_check' visibility='default' elf-symbol-id='uses_lbcert_drop_check'/>
    <var-decl name='uses_lbcert_smallest_workspace' type-id='59549212' mangled-name='uses_lbcert_smallest_workspace' visibility='default' elf-symbol-id='uses_lbcert_smallest_workspace'/>
    <var-decl name='uses_lbcert_smallest' type-id='829519af' mangled-name='uses_lbcert_smallest' visibility='default' elf-symbol-id='uses_lbcert_smallest'/>
    <var-decl name='uses_lbcert_outcome_holds' type-id='61f484b2' mangled-name='uses_lbcert_outcome_holds' visibility='default' elf-symbol-id='uses_lbcert_outcome_holds'/>
    <var-decl name='uses_lbcert_outcome_text' type-id='ffc19bc3' mangled-name='uses_lbcert_outcome_text' visibility='default' elf-symbol-id='uses_lbcert_outcome_text'/>
    <var-decl name='uses_lbcert_outcome_data' type-id='0b70fa0c' mangled-name='uses_lbcert_outcome_data' visibility='default' elf-symbol-id='uses_lbcert_outcome_data'/>
    <var-decl name='uses_lbcert_outcome_undecided' type-id='851d581d' mangled-name='uses_lbcert_outcome_undecided' visibility='default' elf-symbol-id='uses_lbcert_outcome_undecided'/>
    <var-decl name='uses_lbcert_outcome_column_weights' type-id='6d4a35b8' mangled-name='uses_lbcert_outcome_column_weights' visibility='default' elf-symbol-id='uses_lbcert_outcome_column_weights'/>
    <var-decl name='uses_lbcert_outcome_telomeres' type-id='cf5c8c86' mangled-name='uses_lbcert_outcome_telomeres' visibility='default' elf-symbol-id='uses_lbcert_outcome_telomeres'/>
    <var-decl name='uses_lbcert_outcome_free' type-id='85ca4bb9' mangled-name='uses_lbcert_outcome_free' visibility='default' elf-symbol-id='uses_lbcert_outcome_free'/>
    <var-decl name='uses_lbcert_run' type-id='6f6c6725' mangled-name='uses_lbcert_run' visibility='default' elf-symbol-id='uses_lbcert_run'/>
    <var-decl name='uses_lbcert_run_data' type-id='18e0b512' mangled-name='uses_lbcert_run_data' visibility='default' elf-symbol-id='uses_lbcert_run_data'/>
    <var-decl name='uses_lbcert_read' type-id='a36b5963' mangled-name='uses_lbcert_read' visibility='default' elf-symbol-id='uses_lbcert_read'/>
    <var-decl name='uses_lbcert_show' type-id='3c9ea0b8' mangled-name='uses_lbcert_show' visibility='default' elf-symbol-id='uses_lbcert_show'/>
    <var-decl name='uses_lbcert_show_noisy' type-id='ce5adec5' mangled-name='uses_lbcert_show_noisy' visibility='default' elf-symbol-id='uses_lbcert_show_noisy'/>
    <var-decl name='uses_lbcert_show_columns' type-id='7720d698' mangled-name='uses_lbcert_show_columns' visibility='default' elf-symbol-id='uses_lbcert_show_columns'/>
    <var-decl name='uses_LBCERT_BAD_REQUEST' type-id='1a42f250' mangled-name='uses_LBCERT_BAD_REQUEST' visibility='default' elf-symbol-id='uses_LBCERT_BAD_REQUEST'/>
    <var-decl name='uses_LBCERT_BAD_FILE' type-id='65753381' mangled-name='uses_LBCERT_BAD_FILE' visibility='default' elf-symbol-id='uses_LBCERT_BAD_FILE'/>
    <var-decl name='uses_LBCERT_INTERNAL_ERROR' type-id='532cc26b' mangled-name='uses_LBCERT_INTERNAL_ERROR' visibility='default' elf-symbol-id='uses_LBCERT_INTERNAL_ERROR'/>
    <var-decl name='uses_LBCERT_ROWS' type-id='bbbd47a2' mangled-name='uses_LBCERT_ROWS' visibility='default' elf-symbol-id='uses_LBCERT_ROWS'/>
    <var-decl name='uses_LBCERT_COLUMNS' type-id='1d26cf42' mangled-name='uses_LBCERT_COLUMNS' visibility='default' elf-symbol-id='uses_LBCERT_COLUMNS'/>
    <var-decl name='uses_LBCERT_INTERVAL_VERTICES' type-id='1b2e6614' mangled-name='uses_LBCERT_INTERVAL_VERTICES' visibility='default' elf-symbol-id='uses_LBCERT_INTERVAL_VERTICES'/>
    <var-decl name='uses_LBCERT_UNIT_INTERVAL_VERTICES' type-id='5ffdadcb' mangled-name='uses_LBCERT_UNIT_INTERVAL_VERTICES' visibility='default' elf-symbol-id='uses_LBCERT_UNIT_INTERVAL_VERTICES'/>
    <var-decl name='uses_LBCERT_CHORDAL_VERTICES' type-id='acccfc80' mangled-name='uses_LBCERT_CHORDAL_VERTICES' visibility='default' elf-symbol-id='uses_LBCERT_CHORDAL_VERTICES'/>
    <var-decl name='uses_LBCERT_GENOME_ROWS' type-id='5832117a' mangled-name='uses_LBCERT_GENOME_ROWS' visibility='default' elf-symbol-id='uses_LBCERT_GENOME_ROWS'/>
    <var-decl name='uses_LBCERT_STAR' type-id='86feb4db' mangled-name='uses_LBCERT_STAR' visibility='default' elf-symbol-id='uses_LBCERT_STAR'/>
    <var-decl name='uses_LBCERT_STEP_TWIN' type-id='7db99bc8' mangled-name='uses_LBCERT_STEP_TWIN' visibility='default' elf-symbol-id='uses_LBCERT_STEP_TWIN'/>
    <var-decl name='uses_LBCERT_STEP_PART' type-id='d1044207' mangled-name='uses_LBCERT_STEP_PART' visibility='default' elf-symbol-id='uses_LBCERT_STEP_PART'/>
    <var-decl name='uses_LBCERT_STEP_BRANCH' type-id='b9ad8a3e' mangled-name='uses_LBCERT_STEP_BRANCH' visibility='default' elf-symbol-id='uses_LBCERT_STEP_BRANCH'/>
    <var-decl name='uses_LBCERT_STEP_SHARE' type-id='8a0c7355' mangled-name='uses_LBCERT_STEP_SHARE' visibility='default' elf-symbol-id='uses_LBCERT_STEP_SHARE'/>
    <var-decl name='uses_LBCERT_STEP_LEAF' type-id='b0642caa' mangled-name='uses_LBCERT_STEP_LEAF' visibility='default' elf-symbol-id='uses_LBCERT_STEP_LEAF'/>
    <var-decl name='uses_LBCERT_EXACT' type-id='436a8786' mangled-name='uses_LBCERT_EXACT' visibility='default' elf-symbol-id='uses_LBCERT_EXACT'/>
    <var-decl name='uses_LBCERT_EXPLAIN' type-id='c6b8a5fe' mangled-name='uses_LBCERT_EXPLAIN' visibility='default' elf-symbol-id='uses_LBCERT_EXPLAIN'/>
    <var-decl name='uses_LBCERT_PROVE' type-id='5e4d3997' mangled-name='uses_LBCERT_PROVE' visibility='default' elf-symbol-id='uses_LBCERT_PROVE'/>
    <var-decl name='uses_LBCERT_CANCEL' type-id='bdb48071' mangled-name='uses_LBCERT_CANCEL' visibility='default' elf-symbol-id='uses_LBCERT_CANCEL'/>
    <var-decl name='uses_LBCERT_ANSWER' type-id='010f2091' mangled-name='uses_LBCERT_ANSWER' visibility='default' elf-symbol-id='uses_LBCERT_ANSWER'/>
    <var-decl name='uses_LBCERT_ERROR' type-id='7f108a67' mangled-name='uses_LBCERT_ERROR' visibility='default' elf-symbol-id='uses_LBCERT_ERROR'/>
    <var-decl name='uses_LBCERT_WARNINGS' type-id='113a45e6' mangled-name='uses_LBCERT_WARNINGS' visibility='default' elf-symbol-id='uses_LBCERT_WARNINGS'/>
    <var-decl name='uses_LBCERT_SVG' type-id='b6b9ceab' mangled-name='uses_LBCERT_SVG' visibility='default' elf-symbol-id='uses_LBCERT_SVG'/>
    <var-decl name='uses_LBCERT_ANGES_TREE' type-id='7cf577f2' mangled-name='uses_LBCERT_ANGES_TREE' visibility='default' elf-symbol-id='uses_LBCERT_ANGES_TREE'/>
    <var-decl name='uses_LBCERT_KEPT' type-id='0de1c3a7' mangled-name='uses_LBCERT_KEPT' visibility='default' elf-symbol-id='uses_LBCERT_KEPT'/>
    <var-decl name='uses_LBCERT_DROPPED' type-id='a60744ab' mangled-name='uses_LBCERT_DROPPED' visibility='default' elf-symbol-id='uses_LBCERT_DROPPED'/>
    <var-decl name='uses_LBCERT_REORDERED' type-id='6f083ca7' mangled-name='uses_LBCERT_REORDERED' visibility='default' elf-symbol-id='uses_LBCERT_REORDERED'/>
    <function-type size-in-bits='64' id='2eaebc3f'>
      <parameter type-id='fc6b7833'/>
      <parameter type-id='8f92235e'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='be5dae56'>
      <parameter type-id='fc6b7833'/>
      <return type-id='a6370261'/>
    </function-type>
    <function-type size-in-bits='64' id='1343b122'>
      <parameter type-id='fc6b7833'/>
      <return type-id='e2971195'/>
    </function-type>
    <function-type size-in-bits='64' id='25715e19'>
      <parameter type-id='fc6b7833'/>
      <return type-id='e37e7b3a'/>
    </function-type>
    <function-type size-in-bits='64' id='1c870724'>
      <parameter type-id='fc6b7833'/>
      <return type-id='9f7200cf'/>
    </function-type>
    <function-type size-in-bits='64' id='c295e036'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e2971195'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='d68fd056'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e2971195'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='b3489831'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e2971195'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='6d7124b8'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e2971195'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='773d05c3'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='414595a7'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='773d05c3'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='5468ed31'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='773d05c3'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8d5caed2'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='b8911d09'>
      <parameter type-id='c0ca1ea7'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='66f0de7e'/>
      <parameter type-id='7408d286'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='18ab041d'>
      <parameter type-id='c0ca1ea7'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='dce37e49'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='66d93bd3'>
      <parameter type-id='c0ca1ea7'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='68199c95'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='e6ab419e'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='079c2190'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='db029a75'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='2cb108a1'>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='e37e7b3a'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='170bd849'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='a20f4f07'/>
      <return type-id='06d87237'/>
    </function-type>
    <function-type size-in-bits='64' id='6edadb49'>
      <parameter type-id='39119400'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='dadf8138'>
      <parameter type-id='fc6b7833'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='c48ca645'>
      <parameter type-id='4068ff4c'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='31c78cb8'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-type>
    <function-type size-in-bits='64' id='62966ce6'>
      <parameter type-id='dce37e49'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='fcd5b395'>
      <parameter type-id='3785a10c'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
