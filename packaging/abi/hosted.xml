<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='liblbcert_hosted.so.0'>
  <elf-variable-symbols>
    <elf-symbol name='uses_LBCERT_ANGES_TREE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_ANSWER' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_BAD_FILE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_BAD_REQUEST' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_DROPPED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_ERROR' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_INTERNAL_ERROR' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_KEPT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_REORDERED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_SVG' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_LBCERT_WARNINGS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_exact' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_fit_exact_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_data' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_holds' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_outcome_undecided' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_read' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_repair_exact' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_repair_exact_workspace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_run' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_show' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='uses_lbcert_show_noisy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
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
    <enum-decl name='of_LBCERT_DROPPED' id='a60744ab'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_DROPPED' value='6'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_ERROR' id='7f108a67'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_ERROR' value='1'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_INTERNAL_ERROR' id='532cc26b'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_INTERNAL_ERROR' value='102'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_KEPT' id='0de1c3a7'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_KEPT' value='5'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_REORDERED' id='6f083ca7'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_REORDERED' value='7'/>
    </enum-decl>
    <enum-decl name='of_LBCERT_SVG' id='b6b9ceab'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='is_LBCERT_SVG' value='3'/>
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
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint32_t' type-id='f0981eeb' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eec' id='8910171f'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='lbcert_fit_options' type-id='1f048a34' id='d41df109'/>
    <typedef-decl name='lbcert_fit_result' type-id='4ae4f563' id='3c6fdc60'/>
    <typedef-decl name='lbcert_fit_watch' type-id='5716b5c5' id='116cd0ec'/>
    <typedef-decl name='lbcert_matrix' type-id='6fe415df' id='1d40cc84'/>
    <typedef-decl name='lbcert_repair_result' type-id='52c0ee49' id='757141a8'/>
    <typedef-decl name='lbcert_status' type-id='3ff5601b' id='06d87237'/>
    <typedef-decl name='lbcert_watch' type-id='bf4ef581' id='079c2190'/>
    <typedef-decl name='size_t' type-id='f0981eec' id='b59d7dce'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eeb'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eec'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='2eaebc3f' size-in-bits='64' id='ffc19bc3'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <qualified-type-def type-id='7ba79a26' const='yes' id='58324ed5'/>
    <pointer-type-def type-id='58324ed5' size-in-bits='64' id='d6325b6d'/>
    <qualified-type-def type-id='b49431a2' const='yes' id='e1ef391d'/>
    <pointer-type-def type-id='e1ef391d' size-in-bits='64' id='e2971195'/>
    <pointer-type-def type-id='1343b122' size-in-bits='64' id='0b70fa0c'/>
    <qualified-type-def type-id='6f88ad74' const='yes' id='494e493b'/>
    <pointer-type-def type-id='494e493b' size-in-bits='64' id='773d05c3'/>
    <qualified-type-def type-id='d41df109' const='yes' id='031b5819'/>
    <pointer-type-def type-id='031b5819' size-in-bits='64' id='170bd849'/>
    <qualified-type-def type-id='4636cfc5' const='yes' id='68f49c2a'/>
    <pointer-type-def type-id='68f49c2a' size-in-bits='64' id='39119400'/>
    <qualified-type-def type-id='1d40cc84' const='yes' id='6fa80434'/>
    <pointer-type-def type-id='6fa80434' size-in-bits='64' id='e37e7b3a'/>
    <pointer-type-def type-id='25715e19' size-in-bits='64' id='851d581d'/>
    <qualified-type-def type-id='6c2bc5e6' const='yes' id='2f1352cb'/>
    <pointer-type-def type-id='2f1352cb' size-in-bits='64' id='fc6b7833'/>
    <qualified-type-def type-id='eb8a4f6d' const='yes' id='31b2c32e'/>
    <pointer-type-def type-id='31b2c32e' size-in-bits='64' id='4068ff4c'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <pointer-type-def type-id='4220dd1f' size-in-bits='64' id='a20f4f07'/>
    <pointer-type-def type-id='6c2bc5e6' size-in-bits='64' id='3785a10c'/>
    <pointer-type-def type-id='3785a10c' size-in-bits='64' id='8d5caed2'/>
    <pointer-type-def type-id='affaca35' size-in-bits='64' id='db029a75'/>
    <pointer-type-def type-id='c295e036' size-in-bits='64' id='3c9ea0b8'/>
    <pointer-type-def type-id='b3489831' size-in-bits='64' id='ce5adec5'/>
    <pointer-type-def type-id='414595a7' size-in-bits='64' id='a36b5963'/>
    <pointer-type-def type-id='5468ed31' size-in-bits='64' id='6f6c6725'/>
    <pointer-type-def type-id='e6ab419e' size-in-bits='64' id='7b625db8'/>
    <pointer-type-def type-id='2cb108a1' size-in-bits='64' id='2a8dc215'/>
    <pointer-type-def type-id='31c78cb8' size-in-bits='64' id='59549212'/>
    <pointer-type-def type-id='6edadb49' size-in-bits='64' id='5716b5c5'/>
    <pointer-type-def type-id='dadf8138' size-in-bits='64' id='61f484b2'/>
    <pointer-type-def type-id='c48ca645' size-in-bits='64' id='bf4ef581'/>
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
    <var-decl name='uses_lbcert_repair_exact_workspace' type-id='59549212' mangled-name='uses_lbcert_repair_exact_workspace' visibility='default' elf-symbol-id='uses_lbcert_repair_exact_workspace'/>
    <var-decl name='uses_lbcert_repair_exact' type-id='7b625db8' mangled-name='uses_lbcert_repair_exact' visibility='default' elf-symbol-id='uses_lbcert_repair_exact'/>
    <var-decl name='uses_lbcert_fit_exact_workspace' type-id='59549212' mangled-name='uses_lbcert_fit_exact_workspace' visibility='default' elf-symbol-id='uses_lbcert_fit_exact_workspace'/>
    <var-decl name='uses_lbcert_fit_exact' type-id='2a8dc215' mangled-name='uses_lbcert_fit_exact' visibility='default' elf-symbol-id='uses_lbcert_fit_exact'/>
    <var-decl name='uses_lbcert_outcome_holds' type-id='61f484b2' mangled-name='uses_lbcert_outcome_holds' visibility='default' elf-symbol-id='uses_lbcert_outcome_holds'/>
    <var-decl name='uses_lbcert_outcome_text' type-id='ffc19bc3' mangled-name='uses_lbcert_outcome_text' visibility='default' elf-symbol-id='uses_lbcert_outcome_text'/>
    <var-decl name='uses_lbcert_outcome_data' type-id='0b70fa0c' mangled-name='uses_lbcert_outcome_data' visibility='default' elf-symbol-id='uses_lbcert_outcome_data'/>
    <var-decl name='uses_lbcert_outcome_undecided' type-id='851d581d' mangled-name='uses_lbcert_outcome_undecided' visibility='default' elf-symbol-id='uses_lbcert_outcome_undecided'/>
    <var-decl name='uses_lbcert_outcome_free' type-id='85ca4bb9' mangled-name='uses_lbcert_outcome_free' visibility='default' elf-symbol-id='uses_lbcert_outcome_free'/>
    <var-decl name='uses_lbcert_run' type-id='6f6c6725' mangled-name='uses_lbcert_run' visibility='default' elf-symbol-id='uses_lbcert_run'/>
    <var-decl name='uses_lbcert_read' type-id='a36b5963' mangled-name='uses_lbcert_read' visibility='default' elf-symbol-id='uses_lbcert_read'/>
    <var-decl name='uses_lbcert_show' type-id='3c9ea0b8' mangled-name='uses_lbcert_show' visibility='default' elf-symbol-id='uses_lbcert_show'/>
    <var-decl name='uses_lbcert_show_noisy' type-id='ce5adec5' mangled-name='uses_lbcert_show_noisy' visibility='default' elf-symbol-id='uses_lbcert_show_noisy'/>
    <var-decl name='uses_LBCERT_BAD_REQUEST' type-id='1a42f250' mangled-name='uses_LBCERT_BAD_REQUEST' visibility='default' elf-symbol-id='uses_LBCERT_BAD_REQUEST'/>
    <var-decl name='uses_LBCERT_BAD_FILE' type-id='65753381' mangled-name='uses_LBCERT_BAD_FILE' visibility='default' elf-symbol-id='uses_LBCERT_BAD_FILE'/>
    <var-decl name='uses_LBCERT_INTERNAL_ERROR' type-id='532cc26b' mangled-name='uses_LBCERT_INTERNAL_ERROR' visibility='default' elf-symbol-id='uses_LBCERT_INTERNAL_ERROR'/>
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
    <function-type size-in-bits='64' id='1343b122'>
      <parameter type-id='fc6b7833'/>
      <return type-id='e2971195'/>
    </function-type>
    <function-type size-in-bits='64' id='25715e19'>
      <parameter type-id='fc6b7833'/>
      <return type-id='e37e7b3a'/>
    </function-type>
    <function-type size-in-bits='64' id='c295e036'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e2971195'/>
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
    <function-type size-in-bits='64' id='fcd5b395'>
      <parameter type-id='3785a10c'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
