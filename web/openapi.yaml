openapi: 3.0.3
info:
  title: graderoute
  version: "1"
  license: {name: MIT}
  description: |
    Everything that the map can do. Positions are `[longitude, latitude]` in WGS84, and
    values are metric and in seconds, whatever units a project shows. Every failure is an Error.

    A segment's id is its index in the network. Ids change with each import or edit, so a
    request that holds ids also holds the `network_version` they belong to; a stale one gets 409.

    To follow a project, poll `GET /api/projects/{project}`: its `revisions` say what to fetch again.
servers: [{url: /}]
security: [{}, {token: []}, {session: []}]

paths:
  /api/server:
    get:
      operationId: getServer
      summary: The server's version, address and limits
      responses:
        "200": {description: The server, content: {application/json: {schema: {$ref: "#/components/schemas/Server"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/openapi.yaml:
    get:
      operationId: getOpenAPI
      summary: This file
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Error"}
  /api/crs:
    get:
      operationId: searchCRS
      summary: Search coordinate systems by name, area or code
      parameters: [{name: q, in: query, required: true, schema: {type: string}}]
      responses:
        "200": {description: At most 50 systems, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/CRS"}}}}}
        default: {$ref: "#/components/responses/Error"}

  /api/projects:
    get:
      operationId: listProjects
      summary: List projects, deleted ones too, the last changed first
      responses:
        "200": {description: The projects, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/ProjectSummary"}}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: createProject
      summary: Create an empty project, a copy of another, or the demo forest
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string, description: A name is made up where there is none.}
                copy_of: {type: string, description: The id of the project to duplicate.}
                demo: {type: boolean}
      responses:
        "201": {$ref: "#/components/responses/Project"}
        default: {$ref: "#/components/responses/Error"}
  /api/archives:
    post:
      operationId: importProject
      summary: Create a project from an exported .graderoute file
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses:
        "201": {$ref: "#/components/responses/Project"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: getProject
      summary: A project with its files, settings, jobs and revisions; cheap to poll
      responses:
        "200": {$ref: "#/components/responses/Project"}
        default: {$ref: "#/components/responses/Error"}
    patch:
      operationId: renameProject
      summary: Rename a project
      requestBody: {$ref: "#/components/requestBodies/Name"}
      responses:
        "200": {$ref: "#/components/responses/Project"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteProject
      summary: Delete a project; it can be restored for 30 days
      parameters: [{name: forever, in: query, description: Erase a project that is already deleted., schema: {type: boolean}}]
      responses:
        "204": {description: Deleted}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/restore:
    parameters: [{$ref: "#/components/parameters/project"}]
    post:
      operationId: restoreProject
      summary: Bring back a deleted project
      responses:
        "200": {$ref: "#/components/responses/Project"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/archive:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: exportProject
      summary: Download the whole project as one .graderoute file
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Error"}

  /api/projects/{project}/files:
    parameters: [{$ref: "#/components/parameters/project"}]
    post:
      operationId: uploadFiles
      summary: Upload road and elevation files, and import them
      description: |
        A file takes the place of one with the same name. One that needs an answer or a further
        part is kept, as `waiting`. One that cannot be read is listed in the job's `rejected`,
        and the rest are imported; where none can be read the job fails and nothing changes.
      parameters: [{name: replace, in: query, description: The id of a file that the upload takes the place of., schema: {type: string}}]
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/files/{file}:
    parameters: [{$ref: "#/components/parameters/project"}, {name: file, in: path, required: true, schema: {type: string}}]
    patch:
      operationId: answerFile
      summary: Say how to read a file, and import it
      description: An absent key stays as it is. An empty object imports a waiting file as it stands.
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/FileOptions"}}}}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: removeFile
      summary: Remove a file, and import the rest
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/options:
    parameters: [{$ref: "#/components/parameters/project"}]
    patch:
      operationId: setImportOptions
      summary: Change how roads are joined and which fields are used, and import again
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                snap_m: {type: number}
                join_crossings: {type: boolean}
                mapping: {$ref: "#/components/schemas/Mapping"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/edits:
    parameters: [{$ref: "#/components/parameters/project"}]
    post:
      operationId: addEdit
      summary: Join a gap, draw a link or split a segment
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewEdit"}}}}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/edits/{edit}:
    parameters: [{$ref: "#/components/parameters/project"}, {name: edit, in: path, required: true, schema: {type: string}}]
    delete:
      operationId: undoEdit
      summary: Undo any one edit
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Error"}

  /api/projects/{project}/jobs/{job}:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/job"}]
    get:
      operationId: getJob
      summary: How an import or a solve is going
      parameters: [{name: wait, in: query, description: Wait up to this many seconds (at most 60) for the job to end., schema: {type: number}}]
      responses:
        "200": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: dismissJob
      summary: Forget a job that has ended
      responses:
        "204": {description: Forgotten}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/jobs/{job}/stop:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/job"}]
    post:
      operationId: stopJob
      summary: Stop a job; a solve keeps its best plan and ends as done
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/jobs/{job}/plan:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/job"}]
    get:
      operationId: getJobPlan
      summary: The best plan of a solve so far; fetch it when the job's `improvements` rises
      responses:
        "200": {description: The plan, content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}}
        default: {$ref: "#/components/responses/Error"}

  /api/projects/{project}/network:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: getNetwork
      summary: Every segment, in columns, for drawing
      responses:
        "200": {description: The network, content: {application/json: {schema: {$ref: "#/components/schemas/Network"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/times:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: getTimes
      summary: The first grader's time for one pass of every segment; changes with its speeds
      responses:
        "200": {description: The times, content: {application/json: {schema: {$ref: "#/components/schemas/Times"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/findings:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: getFindings
      summary: Each repair and doubt of the last import
      responses:
        "200":
          description: The findings
          content:
            application/json:
              schema:
                type: object
                required: [network_version, findings]
                properties:
                  network_version: {type: integer}
                  findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/fields:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: getFields
      summary: The roads' attributes with samples, and the fields in use
      responses:
        "200":
          description: The fields
          content:
            application/json:
              schema:
                type: object
                required: [fields, mapping]
                properties:
                  fields: {type: array, items: {$ref: "#/components/schemas/Field"}}
                  mapping: {$ref: "#/components/schemas/Mapping"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/values:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: getValues
      summary: The values of one attribute, the longest in road first; at most 1000
      parameters: [{name: field, in: query, required: true, schema: {type: string}}]
      responses:
        "200": {description: The values, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/FieldValue"}}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/reach:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: getReach
      summary: The segments that cannot be reached from a depot and back
      responses:
        "200":
          description: Segment ids by Obstacle; empty until a depot is placed
          content:
            application/json:
              schema:
                type: object
                required: [network_version, obstacles]
                properties:
                  network_version: {type: integer}
                  obstacles: {type: object, additionalProperties: {$ref: "#/components/schemas/Segments"}}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/segments/{segment}:
    parameters: [{$ref: "#/components/parameters/project"}, {name: segment, in: path, required: true, schema: {type: integer}}]
    get:
      operationId: getSegment
      summary: A segment's attributes, profile and times
      responses:
        "200": {description: The segment, content: {application/json: {schema: {$ref: "#/components/schemas/SegmentCard"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/hillshade/{z}/{x}/{y}:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/z"}, {$ref: "#/components/parameters/x"}, {$ref: "#/components/parameters/y"}]
    get:
      operationId: getHillshade
      summary: A grey PNG tile of 256 pixels; ground with no data looks level
      parameters: [{$ref: "#/components/parameters/v"}]
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/contours/{z}/{x}/{y}:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/z"}, {$ref: "#/components/parameters/x"}, {$ref: "#/components/parameters/y"}]
    get:
      operationId: getContours
      summary: The contours of a tile, at an interval that suits the zoom; none below zoom 11
      parameters:
        - {$ref: "#/components/parameters/v"}
        - {name: units, in: query, description: The project's by default., schema: {$ref: "#/components/schemas/Units"}}
      responses:
        "200": {description: The contours, content: {application/json: {schema: {$ref: "#/components/schemas/Contours"}}}}
        default: {$ref: "#/components/responses/Error"}

  /api/projects/{project}/marks:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: getMarks
      summary: The work list
      responses:
        "200": {description: The marks, content: {application/json: {schema: {$ref: "#/components/schemas/Marks"}}}}
        default: {$ref: "#/components/responses/Error"}
    patch:
      operationId: changeMarks
      summary: Set some fields of some segments' marks, leaving all else as it is
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network_version, changes]
              properties:
                network_version: {type: integer}
                changes: {type: array, items: {$ref: "#/components/schemas/MarkChange"}}
      responses:
        "200": {$ref: "#/components/responses/MarksChanged"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/select:
    parameters: [{$ref: "#/components/parameters/project"}]
    post:
      operationId: selectByRule
      summary: Find the segments that fit a rule; changes nothing
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Rule"}}}}
      responses:
        "200": {$ref: "#/components/responses/Selection"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/select/list:
    parameters: [{$ref: "#/components/parameters/project"}]
    post:
      operationId: selectByList
      summary: Find the segments of the roads in a list of numbers or names (text, CSV or workbook); changes nothing
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses:
        "200": {$ref: "#/components/responses/Selection"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/readings:
    parameters: [{$ref: "#/components/parameters/project"}]
    post:
      operationId: uploadReadings
      summary: Match roughness readings to segments and store them in the marks
      parameters:
        - {name: crs, in: query, schema: {type: string}}
        - {name: layer, in: query, schema: {type: string}}
        - {name: encoding, in: query, schema: {type: string}}
        - {name: column, in: query, description: The column that holds the roughness. Where it is unclear the error has `choices`., schema: {type: string}}
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses:
        "200": {description: What was matched, content: {application/json: {schema: {$ref: "#/components/schemas/ReadingsReport"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/tracks:
    parameters: [{$ref: "#/components/parameters/project"}]
    post:
      operationId: matchTrack
      summary: Propose which road a recorded GPX or KML track graded; changes nothing
      parameters: [{name: grading_kmh, in: query, description: Slower than this counts as grading; 11 by default., schema: {type: number}}]
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses:
        "200": {description: The proposal, content: {application/json: {schema: {$ref: "#/components/schemas/TrackMatch"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/graded:
    parameters: [{$ref: "#/components/parameters/project"}]
    post:
      operationId: markGraded
      summary: Record stretches as graded, as when confirming a track
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network_version, stretches]
              properties:
                network_version: {type: integer}
                stretches: {type: array, items: {$ref: "#/components/schemas/Stretch"}}
                date: {type: string, description: "YYYY-MM-DD, for stretches with no date; today by default."}
                plan: {type: string, description: A plan whose legs are marked done where the stretches cover them.}
      responses:
        "200": {$ref: "#/components/responses/MarksChanged"}
        default: {$ref: "#/components/responses/Error"}

  /api/projects/{project}/settings:
    parameters: [{$ref: "#/components/parameters/project"}]
    put:
      operationId: saveSettings
      summary: Replace the settings, the preferences or both; a stale revision gets 409
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [revision]
              properties:
                revision: {type: integer, description: The project's `revisions.settings` when it was read.}
                settings: {$ref: "#/components/schemas/Settings"}
                preferences: {$ref: "#/components/schemas/Preferences"}
      responses:
        "200": {$ref: "#/components/responses/Project"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/depot:
    parameters: [{$ref: "#/components/parameters/project"}]
    put:
      operationId: placeDepot
      summary: Put a grader's depot on the nearest road
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [at]
              properties:
                at: {$ref: "#/components/schemas/Point"}
                grader: {type: integer, description: An index in the settings' graders; 0 by default.}
      responses:
        "200": {$ref: "#/components/responses/Project"}
        default: {$ref: "#/components/responses/Error"}

  /api/projects/{project}/plans:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: listPlans
      summary: The kept plans, the newest first
      responses:
        "200": {description: The plans, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/PlanSummary"}}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: startPlan
      summary: Queue a solve, which starts from the last plan
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string}
                search_s: {type: number, description: The preferences' by default.}
                seed: {type: integer}
                after:
                  type: string
                  description: |
                    The plan whose finished legs say where the graders stand. By default it is the plan
                    last worked on, if that is unfinished. An empty string starts from the depots.
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/plans/{plan}:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/plan"}]
    get:
      operationId: getPlan
      summary: A plan's days and legs, which never change
      responses:
        "200": {description: The plan, content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}}
        default: {$ref: "#/components/responses/Error"}
    patch:
      operationId: renamePlan
      summary: Rename a plan
      requestBody: {$ref: "#/components/requestBodies/Name"}
      responses:
        "200": {$ref: "#/components/responses/PlanSummary"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deletePlan
      summary: Delete a plan and its cab links
      responses:
        "204": {description: Deleted}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/plans/{plan}/download:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/plan"}]
    get:
      operationId: downloadPlan
      summary: A plan or one of its days as a file; GPX for a whole plan is a zip
      description: Where a phone can reach the server, a PDF carries the QR code of each day's cab link, made if need be.
      parameters:
        - {name: format, in: query, required: true, schema: {type: string, enum: [gpx, pdf, kml, geojson, csv, days-csv, xlsx]}}
        - {name: day, in: query, schema: {type: integer}}
        - {name: gpx, in: query, schema: {$ref: "#/components/schemas/GPXProfile"}}
        - {name: paper, in: query, schema: {$ref: "#/components/schemas/Paper"}}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/plans/{plan}/days/{day}/done:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/plan"}, {name: day, in: path, required: true, schema: {type: integer}}]
    patch:
      operationId: markDone
      summary: Mark a day or some of its legs done, or take that back; the marks follow
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [done]
              properties:
                done: {type: boolean}
                legs: {type: array, items: {type: integer}, description: Leg numbers; the whole day by default.}
                date: {type: string, description: YYYY-MM-DD; today by default.}
      responses:
        "200": {$ref: "#/components/responses/PlanSummary"}
        default: {$ref: "#/components/responses/Error"}

  /api/projects/{project}/links:
    parameters: [{$ref: "#/components/parameters/project"}]
    get:
      operationId: listLinks
      summary: The cab links in force
      responses:
        "200": {description: The links, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Link"}}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: createLink
      summary: A day's cab link, made if it has none
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [plan, day]
              properties: {plan: {type: string}, day: {type: integer}}
      responses:
        "200": {description: The link, content: {application/json: {schema: {$ref: "#/components/schemas/Link"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/links/{link}:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/link"}]
    delete:
      operationId: revokeLink
      summary: Revoke a cab link
      responses:
        "204": {description: Revoked}
        default: {$ref: "#/components/responses/Error"}
  /api/projects/{project}/links/{link}/qr:
    parameters: [{$ref: "#/components/parameters/project"}, {$ref: "#/components/parameters/link"}]
    get:
      operationId: getLinkQR
      summary: A cab link's QR code as a PNG
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Error"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer}
    session: {type: apiKey, in: cookie, name: graderoute_session}

  parameters:
    project: {name: project, in: path, required: true, schema: {type: string}}
    job: {name: job, in: path, required: true, schema: {type: string}}
    plan: {name: plan, in: path, required: true, schema: {type: string}}
    link: {name: link, in: path, required: true, schema: {type: string}}
    z: {name: z, in: path, required: true, schema: {type: integer}}
    x: {name: x, in: path, required: true, schema: {type: integer}}
    "y": {name: "y", in: path, required: true, schema: {type: integer}}
    v: {name: v, in: query, description: The project's `network.terrain.version`; lets a browser keep the tile., schema: {type: string}}

  requestBodies:
    Name:
      required: true
      content: {application/json: {schema: {type: object, required: [name], properties: {name: {type: string}}}}}
    Upload:
      required: true
      content:
        multipart/form-data:
          schema: {type: object, required: [file], properties: {file: {type: array, items: {type: string, format: binary}}}}

  responses:
    Error: {description: A failure, content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}}
    File: {description: The file, content: {"*/*": {}}}
    Project: {description: The project, content: {application/json: {schema: {$ref: "#/components/schemas/Project"}}}}
    Job: {description: The job, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
    PlanSummary: {description: The plan's summary, content: {application/json: {schema: {$ref: "#/components/schemas/PlanSummary"}}}}
    MarksChanged: {description: What changed, content: {application/json: {schema: {$ref: "#/components/schemas/MarksChanged"}}}}
    Selection: {description: The segments, content: {application/json: {schema: {$ref: "#/components/schemas/Selection"}}}}

  schemas:
    Error:
      type: object
      required: [code, message]
      properties:
        code: {type: string, enum: [invalid, needs_crs, needs_layer, not_found, conflict, too_large, unauthorized, forbidden, busy, disk_full, internal]}
        message: {type: string, description: Fit to show to a user.}
        file: {type: string}
        choices: {type: array, items: {type: string}}
    Point: {type: array, items: {type: number}, minItems: 2, maxItems: 2, description: Longitude and latitude.}
    Line: {type: array, items: {$ref: "#/components/schemas/Point"}}
    Bounds: {type: array, items: {type: number}, minItems: 4, maxItems: 4, description: "West, south, east, north."}
    Segments: {type: array, items: {type: integer}}
    Sentences: {type: array, items: {type: string}}
    EachWay: {type: array, items: {type: number}, minItems: 2, maxItems: 2, description: Forward and backward.}
    Direction: {type: string, enum: [forward, backward, both]}
    Priority: {type: string, enum: [must, should, could]}
    Units: {type: string, enum: [metric, us]}
    GPXProfile: {type: string, enum: [standard, plain, garmin-500]}
    Paper: {type: string, enum: [auto, letter, a4, tabloid], description: With `auto` it is Letter for US units and A4 for metric.}
    Obstacle: {type: string, enum: [closed, unreachable, no_way_back, no_direction, too_far, budget]}

    Server:
      type: object
      required: [version, login, url, reachable, https, day_colors, limits]
      properties:
        version: {type: string}
        login: {type: boolean, description: Whether there is a password; `POST /logout` then ends the session.}
        url: {type: string, description: The address that cab links are made with.}
        reachable: {type: boolean, description: Whether a phone can reach that address.}
        https: {type: boolean, description: Phones give a position and work offline only over HTTPS.}
        day_colors: {type: array, items: {type: string}, description: "As #rrggbb. Day n has colour (n - 1) modulo their number."}
        limits:
          type: object
          required: [upload_bytes, upload_files, segments_to_grade, search_s, solves_at_once, queued_jobs]
          properties:
            upload_bytes: {type: integer}
            upload_files: {type: integer}
            segments_to_grade: {type: integer}
            search_s: {type: number}
            solves_at_once: {type: integer}
            queued_jobs: {type: integer}
    CRS:
      type: object
      required: [code, name, area]
      properties:
        code: {type: string, example: "EPSG:26913"}
        name: {type: string}
        area: {type: string}

    ProjectSummary:
      type: object
      required: [id, name, demo, created_at, updated_at, segments, length_m, plans]
      properties:
        id: {type: string}
        name: {type: string}
        demo: {type: boolean, description: Its data is made up.}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        segments: {type: integer}
        length_m: {type: number}
        plans: {type: integer}
    Project:
      type: object
      required: [id, name, demo, created_at, updated_at, revisions, files, options, edits, settings, preferences, jobs]
      properties:
        id: {type: string}
        name: {type: string}
        demo: {type: boolean}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        revisions:
          type: object
          description: Each rises by one with every change to its part.
          required: [network, marks, settings, plans]
          properties:
            network: {type: integer, description: The `network_version`.}
            marks: {type: integer}
            settings: {type: integer, description: Covers the preferences too.}
            plans: {type: integer, description: Covers work done and cab links too.}
        files: {type: array, items: {$ref: "#/components/schemas/File"}}
        options:
          type: object
          required: [snap_m, join_crossings, mapping]
          properties:
            snap_m: {type: number}
            join_crossings: {type: boolean}
            mapping: {$ref: "#/components/schemas/Mapping"}
        edits: {type: array, items: {$ref: "#/components/schemas/Edit"}}
        network: {$ref: "#/components/schemas/NetworkSummary"}
        settings: {$ref: "#/components/schemas/Settings"}
        preferences: {$ref: "#/components/schemas/Preferences"}
        jobs:
          type: array
          description: Those queued, running, or interrupted and not yet dismissed; the oldest first.
          items: {$ref: "#/components/schemas/Job"}
    NetworkSummary:
      type: object
      description: Absent until roads are imported.
      required: [digest, segments, length_m, bounds, findings, warnings]
      properties:
        digest: {type: string, description: Equal for equal networks.}
        segments: {type: integer}
        length_m: {type: number}
        bounds: {$ref: "#/components/schemas/Bounds"}
        findings: {type: object, description: How many of each kind., additionalProperties: {type: integer}}
        warnings: {$ref: "#/components/schemas/Sentences"}
        terrain:
          type: object
          description: Absent where there is no elevation model.
          required: [version, bounds]
          properties:
            version: {type: string}
            bounds: {$ref: "#/components/schemas/Bounds"}
    FileOptions:
      type: object
      description: An empty string leaves the matter to the file.
      properties:
        crs: {type: string, description: An EPSG code or WKT.}
        layer: {type: string}
        encoding: {type: string}
        height_unit: {type: string, enum: ["", m, ft, us-ft]}
    File:
      type: object
      required: [id, name, kind, parts, bytes, uploaded_at, options]
      properties:
        id: {type: string}
        name: {type: string}
        kind: {type: string, enum: [roads, elevation, both, part], description: A part is a sidecar whose main file has not come.}
        parts: {type: array, items: {type: string}, description: Its own name and those of its sidecars.}
        bytes: {type: integer}
        uploaded_at: {type: string, format: date-time}
        options: {$ref: "#/components/schemas/FileOptions"}
        replaces: {type: string, description: The id of the file that a waiting one will take the place of.}
        waiting:
          type: object
          description: Present while the file is kept but not imported.
          required: [for, message]
          properties:
            for: {type: string, enum: [crs, layer, parts, roads]}
            message: {type: string}
            choices: {type: array, items: {type: string}, description: The layers to choose from or the parts to add.}
    Mapping:
      type: object
      description: |
        The fields for each role: name, number, class, surface, one_way, passes, roughness, bridge.
        In the options an absent role is guessed, and an empty list means none.
      additionalProperties: {type: array, items: {type: string}}
    Field:
      type: object
      required: [name, samples]
      properties:
        name: {type: string}
        samples: {type: array, items: {type: string}}
    FieldValue:
      type: object
      required: [value, segments, length_m]
      properties:
        value: {type: string}
        segments: {type: integer}
        length_m: {type: number}
    NewEdit:
      type: object
      required: [kind, points]
      properties:
        kind: {type: string, enum: [join, link, split], description: "A join has two points (a gap) or one (a crossing), a link two or more, a split one."}
        points: {$ref: "#/components/schemas/Line"}
    Edit:
      type: object
      required: [id, kind, points]
      properties:
        id: {type: string}
        kind: {type: string, enum: [join, link, split]}
        points: {$ref: "#/components/schemas/Line"}
    Job:
      type: object
      required: [id, kind, title, state, stage, fraction, created_at]
      properties:
        id: {type: string}
        kind: {type: string, enum: [import, plan]}
        title: {type: string, example: Importing roads.shp}
        state:
          type: string
          enum: [queued, running, done, failed, stopped, interrupted]
          description: Only a job that is done has changed the project. An interrupted one was under way when the server went down.
        stage: {type: string}
        fraction: {type: number}
        created_at: {type: string, format: date-time}
        error: {$ref: "#/components/schemas/Error"}
        rejected: {type: array, items: {$ref: "#/components/schemas/Error"}, description: Files that an import left out.}
        changes: {type: string, description: What an import changed in roads that were there before.}
        edit: {type: string, description: The id of the edit that an import added.}
        improvements: {type: integer, description: How many better plans a solve has found.}
        best: {$ref: "#/components/schemas/Figures"}
        plan: {type: string, description: The id of the plan that a solve kept.}

    Network:
      type: object
      description: Each array but `points` has one item for each segment.
      required: [version, point_counts, points, from, to, length_m, name, number, class, paved, one_way, passes, slope_percent, roughness]
      properties:
        version: {type: integer}
        point_counts: {type: array, items: {type: integer}}
        points:
          type: array
          items: {type: integer}
          description: |
            Longitude and latitude of every point of every segment in turn, in millionths of a degree,
            each as the difference from the point before. The running sums start at zero and never restart.
        from: {type: array, items: {type: integer}, description: Vertex numbers.}
        to: {type: array, items: {type: integer}}
        length_m: {type: array, items: {type: number}}
        name: {type: array, items: {type: string}}
        number: {type: array, items: {type: string}}
        class: {type: array, items: {type: string}}
        paved: {type: array, items: {type: integer}, description: 1 or 0.}
        one_way: {type: array, items: {type: integer}, description: "1 forward, -1 backward, 0 both ways."}
        passes: {type: array, items: {type: integer}, description: 0 where the file does not say.}
        slope_percent: {type: array, items: {type: number}, description: The steepest sustained slope going forward; uphill is positive.}
        roughness: {type: array, items: {type: number, nullable: true}}
    Times:
      type: object
      required: [network_version, forward_s, backward_s]
      properties:
        network_version: {type: integer}
        forward_s: {type: array, items: {type: number}}
        backward_s: {type: array, items: {type: number}}
    Finding:
      type: object
      required: [kind, message, at]
      properties:
        kind: {type: string}
        message: {type: string}
        at: {$ref: "#/components/schemas/Point"}
        to: {$ref: "#/components/schemas/Point"}
        segments: {$ref: "#/components/schemas/Segments"}
        length_m: {type: number}
        edit: {type: integer, description: An index in the project's edits.}
    SegmentCard:
      type: object
      required: [id, network_version, name, number, class, surface, paved, length_m, file, attributes, heights_m, coverage, slope_percent, pass_s, travel_s]
      properties:
        id: {type: integer}
        network_version: {type: integer}
        name: {type: string}
        number: {type: string}
        class: {type: string}
        surface: {type: string}
        paved: {type: boolean}
        one_way: {$ref: "#/components/schemas/Direction"}
        passes: {type: integer}
        roughness: {type: number}
        length_m: {type: number}
        file: {type: string, description: Empty for a link that was drawn.}
        attributes: {type: object, additionalProperties: {type: string}}
        heights_m: {type: array, items: {type: number}, description: Evenly spaced from start to end; none where level.}
        coverage: {type: number, description: The share of the segment that has elevation data.}
        slope_percent: {type: number}
        pass_s: {$ref: "#/components/schemas/EachWay"}
        travel_s: {type: number}
    Contours:
      type: object
      required: [unit, interval, contours]
      properties:
        unit: {type: string, enum: [m, ft]}
        interval: {type: number}
        contours:
          type: array
          items:
            type: object
            required: [height, major, line]
            properties:
              height: {type: number, description: In the unit.}
              major: {type: boolean}
              line: {$ref: "#/components/schemas/Line"}

    Span:
      type: object
      required: [from_m, to_m]
      properties: {from_m: {type: number}, to_m: {type: number}}
    Stretch:
      type: object
      required: [segment, from_m, to_m]
      properties: {segment: {type: integer}, from_m: {type: number}, to_m: {type: number}, date: {type: string}}
    Mark:
      type: object
      properties:
        selected: {type: boolean}
        priority: {$ref: "#/components/schemas/Priority"}
        passes: {type: integer}
        one_way: {$ref: "#/components/schemas/Direction"}
        grade_only: {$ref: "#/components/schemas/Direction"}
        closed: {type: boolean}
        pass_s: {$ref: "#/components/schemas/EachWay"}
        roughness: {type: number}
        last_graded: {type: string}
        done: {type: array, items: {$ref: "#/components/schemas/Span"}, description: The stretches of a selected segment that are graded already.}
        done_on: {type: string}
        smoothed: {type: boolean, description: It was graded after its roughness was read.}
    Marks:
      type: object
      required: [network_version, revision, marks]
      properties:
        network_version: {type: integer}
        revision: {type: integer}
        marks: {type: object, description: By segment id., additionalProperties: {$ref: "#/components/schemas/Mark"}}
    MarkChange:
      type: object
      required: [segments]
      properties:
        segments: {$ref: "#/components/schemas/Segments"}
        set: {$ref: "#/components/schemas/Mark"}
        clear:
          type: array
          description: Fields to empty, before those of `set` are set.
          items: {type: string, enum: [selected, priority, passes, one_way, grade_only, closed, pass_s, roughness, last_graded, done, done_on, smoothed]}
    MarksChanged:
      type: object
      required: [revision, applied, undo]
      properties:
        revision: {type: integer, description: Where this is more than one above the last seen then others have changed marks too.}
        applied: {type: array, items: {$ref: "#/components/schemas/MarkChange"}, description: What really changed; send it to redo.}
        undo: {type: array, items: {$ref: "#/components/schemas/MarkChange"}}
    Rule:
      type: object
      description: The kind says which of the other keys count.
      required: [kind]
      properties:
        kind: {type: string, enum: [all, field, roads, road, way, roughness, not_graded]}
        include_paved: {type: boolean, description: "False by default for all, roughness and not_graded; true for the rest."}
        field: {type: string}
        op: {type: string, enum: [is, is_not, contains, above, at_least, below, at_most]}
        values: {type: array, items: {type: string}}
        text: {type: string, description: "For roads: their numbers or names, as typed or pasted."}
        segments: {type: array, items: {type: integer}, description: "For road, one segment of it; for way, its two ends."}
        preset: {type: string, enum: [paper, iri]}
        thresholds: {type: object, description: Roughness by road class., additionalProperties: {type: number}}
        default: {type: number, description: The threshold of every other class.}
        days: {type: integer}
        today: {type: string, description: YYYY-MM-DD}
    Selection:
      type: object
      required: [network_version, segments, notes, unmatched]
      properties:
        unmatched: {type: array, items: {type: string}, description: Listed roads or values that were not found.}
        network_version: {type: integer}
        segments: {$ref: "#/components/schemas/Segments"}
        notes: {$ref: "#/components/schemas/Sentences"}
    ReadingsReport:
      type: object
      required: [readings, matched, segments, unmatched, column, columns, notes, marks]
      properties:
        readings: {type: integer}
        matched: {type: integer}
        column: {type: string, description: The one that was read.}
        columns: {type: array, items: {type: string}, description: Those that hold numbers.}
        segments: {type: integer, description: How many were given a roughness.}
        unmatched:
          type: array
          description: The first 5000.
          items:
            type: object
            required: [row, reason]
            properties:
              row: {type: integer}
              reason: {type: string}
              at: {$ref: "#/components/schemas/Point"}
        notes: {$ref: "#/components/schemas/Sentences"}
        marks: {$ref: "#/components/schemas/MarksChanged"}
    TrackMatch:
      type: object
      required: [network_version, stretches, lines, length_m, travel_m, off_road_m, notes]
      properties:
        network_version: {type: integer}
        stretches: {type: array, items: {$ref: "#/components/schemas/Stretch"}}
        lines: {type: array, items: {$ref: "#/components/schemas/Line"}, description: One for each stretch.}
        length_m: {type: number}
        travel_m: {type: number, description: Road that was driven and not graded.}
        off_road_m: {type: number}
        date: {type: string, description: When the track says it was driven.}
        notes: {$ref: "#/components/schemas/Sentences"}

    Preferences:
      type: object
      description: How a project is shown and printed. None of it makes a plan out of date.
      required: [base_layer, tile_url, tile_attribution, contours, search_s, gpx, paper]
      properties:
        base_layer: {type: string, enum: [hillshade, osm, usgs, custom, none]}
        tile_url: {type: string, description: "An https address with {z}, {x} and {y}. Only browsers fetch it."}
        tile_attribution: {type: string}
        contours: {type: boolean}
        search_s: {type: number}
        gpx: {$ref: "#/components/schemas/GPXProfile"}
        paper: {$ref: "#/components/schemas/Paper"}
    Settings:
      type: object
      required: [units, graders, passes, turn_around_s, overnight, overtime_premium, currency, weekdays, day_start_s]
      properties:
        units: {$ref: "#/components/schemas/Units"}
        graders: {type: array, items: {$ref: "#/components/schemas/Grader"}}
        passes: {type: integer}
        class_passes: {type: object, additionalProperties: {type: integer}}
        steep_percent: {type: number, description: Steeper segments are graded only the `steep_way`; 0 is off.}
        steep_way: {type: string, enum: [downhill, uphill]}
        turn_around_s: {type: number}
        places: {type: array, items: {$ref: "#/components/schemas/Place"}}
        overnight: {type: string, enum: [depot, field, parking]}
        crew_drive_kmh: {type: number, description: Counts the crew's drive against the day; 0 is off.}
        earliest_finish: {type: boolean}
        overtime_s: {type: number}
        overtime_premium: {type: number, description: 0.5 is time and a half.}
        budget_s: {type: number}
        budget_cost: {type: number}
        currency: {type: string}
        start_date: {type: string, description: YYYY-MM-DD}
        weekdays: {type: array, items: {type: integer}, description: 0 is Sunday.}
        day_start_s: {type: integer, description: After midnight.}
    Grader:
      type: object
      required: [name, depot, day_s, hourly_cost, travel_kmh, speeds]
      properties:
        name: {type: string}
        depot: {type: array, items: {type: number}, minItems: 2, maxItems: 2, nullable: true, description: A later grader with none shares the first one's.}
        stands: {$ref: "#/components/schemas/Point"}
        day_s: {type: number}
        hourly_cost: {type: number}
        travel_kmh: {type: number}
        speeds: {type: array, items: {$ref: "#/components/schemas/Speed"}}
    Speed:
      type: object
      required: [slope_percent, kmh]
      properties: {slope_percent: {type: number}, kmh: {type: number}}
    Place:
      type: object
      required: [kind, at]
      properties:
        kind: {type: string, enum: [turnout, no_turn, parking]}
        at: {$ref: "#/components/schemas/Point"}
        name: {type: string}

    Totals:
      type: object
      required: [total_s, grade_s, travel_s, turn_s, overtime_s, graded_m, travel_m, cost]
      properties:
        total_s: {type: number}
        grade_s: {type: number}
        travel_s: {type: number}
        turn_s: {type: number}
        overtime_s: {type: number}
        graded_m: {type: number}
        travel_m: {type: number}
        cost: {type: number}
    Quality:
      type: object
      required: [greedy_s, lower_bound_s, gap_percent, optimal, quality]
      properties:
        greedy_s: {type: number, description: The nearest-road-next baseline; 0 where there is none.}
        lower_bound_s: {type: number}
        gap_percent: {type: number, nullable: true}
        optimal: {type: boolean}
        quality: {type: string}
    Figures:
      allOf:
        - {$ref: "#/components/schemas/Totals"}
        - {$ref: "#/components/schemas/Quality"}
        - type: object
          required: [days, workdays, graders, overnight, currency, unserved_m]
          properties:
            days: {type: integer, description: Grader-days.}
            workdays: {type: integer, description: Until the last grader is finished.}
            graders: {type: integer}
            overnight: {type: string}
            currency: {type: string}
            unserved_m: {type: number}
            last_date: {type: string}
    PlanSummary:
      type: object
      required: [id, name, created_at, network_version, figures, outdated, done]
      properties:
        id: {type: string}
        name: {type: string}
        created_at: {type: string, format: date-time}
        network_version: {type: integer, description: The network that its segment ids belong to.}
        after: {type: string, description: The plan whose finished work it follows.}
        figures: {$ref: "#/components/schemas/Figures"}
        outdated: {type: array, items: {type: string}, description: Why the plan is out of date; empty where it is not.}
        done: {type: object, description: Leg numbers by day number., additionalProperties: {type: array, items: {type: integer}}}
    Plan:
      allOf:
        - {$ref: "#/components/schemas/Totals"}
        - {$ref: "#/components/schemas/Quality"}
        - type: object
          required: [days, unserved, warnings, settings]
          properties:
            days: {type: array, items: {$ref: "#/components/schemas/Day"}}
            unserved: {type: array, items: {$ref: "#/components/schemas/Unserved"}}
            warnings: {$ref: "#/components/schemas/Sentences"}
            other_nights_s: {type: number, description: An estimate of the total with the other choice of nights.}
            budget: {$ref: "#/components/schemas/Budget"}
            settings: {$ref: "#/components/schemas/Settings"}
    Day:
      allOf:
        - {$ref: "#/components/schemas/Totals"}
        - type: object
          required: [number, grader, workday, start_s, starts_at, ends_at, legs]
          properties:
            number: {type: integer}
            grader: {type: integer}
            workday: {type: integer}
            date: {type: string}
            start_s: {type: number, description: After midnight.}
            crew_drive_s: {type: number}
            starts_at: {type: string}
            ends_at: {type: string}
            legs: {type: array, items: {$ref: "#/components/schemas/Leg"}}
    Leg:
      type: object
      required: [number, action, turn, road, cue, line, length_m, driven_m, start_s, seconds, turn_s, slope_percent, segments]
      properties:
        number: {type: integer}
        action: {type: string, enum: [grade, travel]}
        turn: {type: string, enum: [start, straight, bear_left, bear_right, left, right, sharp_left, sharp_right, turn_around]}
        road: {type: string}
        passes: {type: integer}
        pass: {type: integer, description: A road graded one way only has a leg for each pass; this is number `pass` of `of_passes`.}
        of_passes: {type: integer}
        cue: {type: string}
        line: {$ref: "#/components/schemas/Line"}
        heights_m: {type: array, items: {type: number}, description: One for each point of the line.}
        reversals: {type: array, items: {type: integer}, description: Indexes in the line where the grader turns between passes.}
        length_m: {type: number}
        driven_m: {type: number}
        start_s: {type: number, description: After the day's start.}
        seconds: {type: number}
        turn_s: {type: number}
        slope_percent: {type: number}
        warning: {type: string}
        segments: {$ref: "#/components/schemas/Segments"}
    Unserved:
      type: object
      required: [segment, road, kind, reason, length_m, line]
      properties:
        segment: {type: integer}
        road: {type: string}
        kind: {$ref: "#/components/schemas/Obstacle"}
        reason: {type: string}
        length_m: {type: number}
        line: {$ref: "#/components/schemas/Line"}
    Budget:
      type: object
      required: [more]
      properties:
        short_s: {type: number}
        short_cost: {type: number}
        more:
          type: array
          items:
            type: object
            required: [total_s, cost, graded_m]
            properties: {total_s: {type: number}, cost: {type: number}, graded_m: {type: number}}
    Link:
      type: object
      required: [id, plan, day, url, created_at]
      properties:
        id: {type: string}
        plan: {type: string}
        day: {type: integer}
        url: {type: string}
        created_at: {type: string, format: date-time}
