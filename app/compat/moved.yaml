# Each module of version 0.1.0 that has lost names, and under it the modules that now hold them.
api.backups:
  api.safekeeping: router backup
api.buildings:
  api.priorities: router buildings summary marks export_file report
api.tablets:
  api.fieldwork: router read_field_kit read_installation issue_token
cli.tables:
  cli.importing: TableFile
formats.cells:
  formats.sheets.opening: MAX_TABLE_MB MAX_TABLE_BYTES MAX_ROWS HEADER_SEARCH_ROWS Grid read_limited
  compat.tables: decode candidate_grids
formats.geo_out:
  formats.gis.features: geojson_chunks kml_chunks
formats.images:
  formats.pictures.photos: MAX_PHOTO_MB MAX_PHOTO_BYTES MEGAPIXEL_LIMITS LONGEST_SIDE THUMBNAIL_SIDE Photo
    prepare_photo
formats.pdf:
  formats.pdf.documents: Block typed cell heading paragraph table figures Pdf
formats.plots:
  formats.pictures.plots: spectrum_plot storey_plot
formats.sketch_svg:
  formats.pictures.sketch_svg: INK MARKUP_INK Point sketch_svg
formats.table_in:
  formats.tables.reading: Row Table read_table
formats.table_out:
  formats.tables_out.csv_files: ID_COLUMNS SOLAR_DATE_COLUMN SCORE_COLUMNS guarded unguarded with_solar_date
    typed_cell cell_text csv_cell csv_chunks csv_line
formats.workbook_in:
  formats.sheets.workbooks: sheet_rows
formats.workbooks:
  formats.tables_out.workbooks: xlsx_chunks template_chunks
methods.checklists.plan:
  methods.answers: Facts
methods.pub364.answers:
  methods.answers: Answers
methods.pub364.bands:
  methods.bands: NEXT_STEPS BANDS Bounds band
methods.pub364.result:
  methods.result: OUTCOMES Result
methods.pub364.score:
  methods.result: Sum
services.access:
  services.accounts.access: ROLES Actor COMMAND_LINE visible_campaigns find_campaign find_building may_edit
    may_see find_screening
services.answered_sheets:
  services.assessments.answered_sheets: AnsweredSheets
services.archiving:
  services.screenings.archiving: set_archived
services.assessment:
  services.screenings.assessment: Assessment assessment_document companions_document
  services.assessments.answered_sheets: sheet_document
services.assigning:
  services.fieldwork.assignments: surveyors_of list_surveyors assign
  services.fieldwork.progress: surveyor_progress
services.attachments:
  services.screenings.attachments: MAX_ATTACHMENTS put_attachment attachment_file get_sketch
services.attention:
  services.review.conflicts_and_archive: MOST_LISTED Attention needing_attention
services.backups:
  services.safekeeping.backups: backup_chunks restore restore_files move_to_postgres
services.buildings:
  services.screenings.history: Change HistoryEntry EventEntry history_of
  services.review.building_record: BuildingView get_building
services.calculations:
  services.assessments.calculation_requests: STOREY DEMAND_INPUTS CHECK_INPUTS read_inputs demand_of
    steps_document calculate_companion
  services.assessments.quick_check_requests: calculate_demand calculate_check
services.campaigns:
  services.campaigns.bounds: BOUND_GROUPS read_bounds
  services.campaigns.managing: list_campaigns insert_campaign create_campaign campaign_with_members
    set_members set_default_zone set_companions archive_campaign archived_campaigns restore_campaign
  services.buildings.rebanding: set_bounds
  compat.lists: finish_rebanding
services.charts:
  services.priorities.charts: Segment stack Histogram Bar Chart systems_chart insight_charts
services.checking:
  services.safekeeping.damage: REPAIRABLE Finding stored_hashes count_missing_files file_finding check repair
services.checklist_rows:
  services.exporting.checklist_rows: CHECKLIST_COLUMNS checklist_rows
services.companion_panels:
  services.assessments.companion_results: read_facts companion_panel try_component
services.companions:
  services.assessments.companions: CompanionAssessment companions_of findings_text findings_in
services.comparing:
  services.review.visit_comparison: Comparison compare_visits
services.conflicts:
  services.screenings.conflicts: ConflictView get_conflicts settle_conflict
services.credentials:
  services.accounts.credentials: THROTTLE_MINUTES secret_hash plain_username user_named check_password
    start_login create_token authenticate end_login list_tokens revoke_token
services.demo:
  services.demo.invented_buildings: DEMO_CAMPAIGN invented_building add_demo
services.documents:
  services.screenings.views: PhotoView ScreeningView view_of get_screening
  services.screenings.json_document: unreadable document score_answers
services.export_line:
  services.buildings.entries: NAMING COLUMNS
  compat.export_lines: export_line verdict_of finished_line
services.exporting:
  services.exporting.export_files: Format FORMATS export
services.fieldwork:
  services.fieldwork.tablet_kit: RECENT_SCREENINGS MOST_ASSIGNMENTS field_kit
services.filters:
  services.buildings.filters: VISIT_STATES WORLD Filters read_filters campaigns_in describe_filters
  compat.lists: conditions narrowed
services.first_saves:
  compat.writing: begin_first_save
services.flags:
  services.review.flags: FAR_METRES flags_of
services.hazard_zones:
  services.campaigns.hazard_zones: Zones known_zones proposed_zone with_zone load_zones count_places
services.importing.known:
  compat.tables: apply_due_changes
services.importing.running:
  compat.tables: RUNNING start_job
services.importing.planning:
  compat.tables: plan_rows
services.importing.storing:
  compat.tables: store_plan
services.insights:
  services.priorities.breakdowns: BREAKDOWNS MOST_SHOWN Bands Insights get_insights
services.installation:
  services.installation.folder: DEFAULT_CAMPAIGN Installation open_folder is_marked_postgres note_postgres
    require_url_if_postgres check_health
  services.upgrading.opening: open_installation
services.list_columns:
  services.buildings.list_row: NOT_VISITED
  services.buildings.visits: UNCOUNTED Visit visit_order
  compat.lists: list_columns
  compat.writing: NewVisit
services.listing:
  compat.lists: ORDER
  services.buildings.entries: Entry
  services.priorities.ranked_list: Page list_buildings
services.lookalikes:
  services.buildings.lookalikes: NEAR_METRES distance_m lookalike_text
  compat.lists: CELL_DEGREES cell_of cells_around Neighbourhood
services.mapping:
  services.priorities.map_marks: map_extent map_marks
services.merging:
  services.screenings.merging: Merge applied without merge
services.new_buildings:
  compat.writing: NewBuildings
services.overview:
  services.priorities.dashboard: CHOSEN_BY_COUNT overview
services.panels:
  services.assessments.calculation_results: Figure Panel fault_texts panel_document
  services.assessments.stored_inputs: label_of input_key StoredInputs
services.passwords:
  services.accounts.passwords: SHORTEST LONGEST hash_password password_matches
services.placement:
  services.buildings.listed_fields: LISTED_FIELDS building_fields listed_fields known_before_a_visit
  services.review.building_record: building_by_id
  compat.writing: building_by_ref set_ref first_building building_after_new_ref refresh_building
  services.buildings.entries: building_result
  compat.lists: due_columns
services.ranking:
  services.campaigns.bounds: CampaignBounds bounds_for result_of
  services.buildings.ranking: rank
  compat.lists: among_ranks band_position reband
services.regrouping:
  services.buildings.lookalikes: likely_duplicates
  services.screenings.regrouping: move_screening merge_building
services.report.campaign:
  services.reports.campaign: MOST_RANKED campaign_report
services.report.companions:
  services.reports.companions: companion
services.report.items:
  services.reports.items: photos_of findings sheet_table
services.report.panels:
  services.reports.calculations: panel_blocks
services.report.qualitative:
  services.reports.qualitative: deficiencies sheets calculations conclusion
services.report.screening:
  services.reports.screening: screening_report
services.report.visual_form:
  services.reports.visual_form: REMARKS_ON_FORM form_photos visual_form
services.report.writer:
  services.reports.writer: DISCLAIMER Writer
services.rescue:
  services.screenings.rescue: RescueReport import_rescue_file
services.review:
  services.buildings.visits: REVIEW_STATES
  services.review.queue: Queue review_queue
  services.review.verdicts: review
services.revisions:
  services.screenings.history: revisions_of
  compat.writing: answers_at append_revision relabel record_event submit revise
services.save_request:
  services.screenings.save_request: SaveRequest digest answers_in short_text read_save_request
services.saving:
  services.screenings.saving: Receipt save_screening
services.screening_checks:
  services.assessments.quick_check_results: check_panels proposals
services.summary:
  services.priorities.counts: Findings Summary summarise
  compat.lists: grouped_counts
services.table_scoring:
  services.importing.table_scoring: scored_row
services.users:
  services.accounts.users: add_user list_users act_as change_user reset_password change_password open_setup
    check_setup finish_setup names_by_id
services.what_if:
  services.priorities.what_if: WhatIf what_if
store.driver:
  compat.writing: insert_records
store.rollups:
  compat.totals: CELL_DEGREES ROLLUP_TABLES rollups_agree recount_rollups rebuild_rollups
  store.migrating: drop_triggers
store.tables:
  compat.totals: Tally MapCell PendingChange
store.tables.imports:
  compat.totals: PendingChange
store.tables.buildings:
  compat.totals: GROUPED Tally MapCell
web.calculator:
  web.assessments: router component_force_page
web.conflicts:
  web.screenings: router conflicts_page choose
  web.review: attention_page
web.dashboard:
  web.priorities: router PAGE_SIZE PageNumber FilterBar dashboard map_page insights_page
  web.editing: assign_buildings
web.entrance:
  web.logins: router logged_in new_password home login_page log_in log_out setup_page set_up choose_language
web.field_app:
  web.fieldwork: router field_definition definition field_page service_worker checklists
web.imports:
  web.importing: router imports_page template upload import_page map_columns store
web.rescue:
  web.screenings: router rescue_page import_file
web.service:
  web.installation: router health api_docs api_schema
