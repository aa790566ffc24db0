// Generated from web/openapi.yaml by npm run build. Do not edit.
export interface paths {
    "/api/server": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The server's version, address and limits */
        get: operations["getServer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/openapi.yaml": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** This file */
        get: operations["getOpenAPI"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/crs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Search coordinate systems by name, area or code */
        get: operations["searchCRS"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List projects, deleted ones too, the last changed first */
        get: operations["listProjects"];
        put?: never;
        /** Create an empty project, a copy of another, or the demo forest */
        post: operations["createProject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/archives": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Create a project from an exported .graderoute file */
        post: operations["importProject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** A project with its files, settings, jobs and revisions; cheap to poll */
        get: operations["getProject"];
        put?: never;
        post?: never;
        /** Delete a project; it can be restored for 30 days */
        delete: operations["deleteProject"];
        options?: never;
        head?: never;
        /** Rename a project */
        patch: operations["renameProject"];
        trace?: never;
    };
    "/api/projects/{project}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Bring back a deleted project */
        post: operations["restoreProject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/archive": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** Download the whole project as one .graderoute file */
        get: operations["exportProject"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/files": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Upload road and elevation files, and import them
         * @description A file takes the place of one with the same name. One that needs an answer or a further
         *     part is kept, as `waiting`. One that cannot be read is listed in the job's `rejected`,
         *     and the rest are imported; where none can be read the job fails and nothing changes.
         */
        post: operations["uploadFiles"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/files/{file}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                file: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Remove a file, and import the rest */
        delete: operations["removeFile"];
        options?: never;
        head?: never;
        /**
         * Say how to read a file, and import it
         * @description An absent key stays as it is. An empty object imports a waiting file as it stands.
         */
        patch: operations["answerFile"];
        trace?: never;
    };
    "/api/projects/{project}/options": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change how roads are joined and which fields are used, and import again */
        patch: operations["setImportOptions"];
        trace?: never;
    };
    "/api/projects/{project}/edits": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Join a gap, draw a link or split a segment */
        post: operations["addEdit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/edits/{edit}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                edit: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Undo any one edit */
        delete: operations["undoEdit"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/jobs/{job}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                job: components["parameters"]["job"];
            };
            cookie?: never;
        };
        /** How an import or a solve is going */
        get: operations["getJob"];
        put?: never;
        post?: never;
        /** Forget a job that has ended */
        delete: operations["dismissJob"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/jobs/{job}/stop": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                job: components["parameters"]["job"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Stop a job; a solve keeps its best plan and ends as done */
        post: operations["stopJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/jobs/{job}/plan": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                job: components["parameters"]["job"];
            };
            cookie?: never;
        };
        /** The best plan of a solve so far; fetch it when the job's `improvements` rises */
        get: operations["getJobPlan"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/network": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** Every segment, in columns, for drawing */
        get: operations["getNetwork"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/times": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** The first grader's time for one pass of every segment; changes with its speeds */
        get: operations["getTimes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/findings": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** Each repair and doubt of the last import */
        get: operations["getFindings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/fields": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** The roads' attributes with samples, and the fields in use */
        get: operations["getFields"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/values": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** The values of one attribute, the longest in road first; at most 1000 */
        get: operations["getValues"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/reach": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** The segments that cannot be reached from a depot and back */
        get: operations["getReach"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/segments/{segment}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                segment: number;
            };
            cookie?: never;
        };
        /** A segment's attributes, profile and times */
        get: operations["getSegment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/hillshade/{z}/{x}/{y}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                z: components["parameters"]["z"];
                x: components["parameters"]["x"];
                y: components["parameters"]["y"];
            };
            cookie?: never;
        };
        /** A grey PNG tile of 256 pixels; ground with no data looks level */
        get: operations["getHillshade"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/contours/{z}/{x}/{y}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                z: components["parameters"]["z"];
                x: components["parameters"]["x"];
                y: components["parameters"]["y"];
            };
            cookie?: never;
        };
        /** The contours of a tile, at an interval that suits the zoom; none below zoom 11 */
        get: operations["getContours"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/marks": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** The work list */
        get: operations["getMarks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Set some fields of some segments' marks, leaving all else as it is */
        patch: operations["changeMarks"];
        trace?: never;
    };
    "/api/projects/{project}/select": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Find the segments that fit a rule; changes nothing */
        post: operations["selectByRule"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/select/list": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Find the segments of the roads in a list of numbers or names (text, CSV or workbook); changes nothing */
        post: operations["selectByList"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/readings": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Match roughness readings to segments and store them in the marks */
        post: operations["uploadReadings"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/tracks": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Propose which road a recorded GPX or KML track graded; changes nothing */
        post: operations["matchTrack"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/graded": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Record stretches as graded, as when confirming a track */
        post: operations["markGraded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/settings": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        /** Replace the settings, the preferences or both; a stale revision gets 409 */
        put: operations["saveSettings"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/depot": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        get?: never;
        /** Put a grader's depot on the nearest road */
        put: operations["placeDepot"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/plans": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** The kept plans, the newest first */
        get: operations["listPlans"];
        put?: never;
        /** Queue a solve, which starts from the last plan */
        post: operations["startPlan"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/plans/{plan}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                plan: components["parameters"]["plan"];
            };
            cookie?: never;
        };
        /** A plan's days and legs, which never change */
        get: operations["getPlan"];
        put?: never;
        post?: never;
        /** Delete a plan and its cab links */
        delete: operations["deletePlan"];
        options?: never;
        head?: never;
        /** Rename a plan */
        patch: operations["renamePlan"];
        trace?: never;
    };
    "/api/projects/{project}/plans/{plan}/download": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                plan: components["parameters"]["plan"];
            };
            cookie?: never;
        };
        /**
         * A plan or one of its days as a file; GPX for a whole plan is a zip
         * @description Where a phone can reach the server, a PDF carries the QR code of each day's cab link, made if need be.
         */
        get: operations["downloadPlan"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/plans/{plan}/days/{day}/done": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                plan: components["parameters"]["plan"];
                day: number;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Mark a day or some of its legs done, or take that back; the marks follow */
        patch: operations["markDone"];
        trace?: never;
    };
    "/api/projects/{project}/links": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        /** The cab links in force */
        get: operations["listLinks"];
        put?: never;
        /** A day's cab link, made if it has none */
        post: operations["createLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/links/{link}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                link: components["parameters"]["link"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke a cab link */
        delete: operations["revokeLink"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/projects/{project}/links/{link}/qr": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                link: components["parameters"]["link"];
            };
            cookie?: never;
        };
        /** A cab link's QR code as a PNG */
        get: operations["getLinkQR"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Error: {
            /** @enum {string} */
            code: "invalid" | "needs_crs" | "needs_layer" | "not_found" | "conflict" | "too_large" | "unauthorized" | "forbidden" | "busy" | "disk_full" | "internal";
            /** @description Fit to show to a user. */
            message: string;
            file?: string;
            choices?: string[];
        };
        /** @description Longitude and latitude. */
        Point: number[];
        Line: components["schemas"]["Point"][];
        /** @description West, south, east, north. */
        Bounds: number[];
        Segments: number[];
        Sentences: string[];
        /** @description Forward and backward. */
        EachWay: number[];
        /** @enum {string} */
        Direction: "forward" | "backward" | "both";
        /** @enum {string} */
        Priority: "must" | "should" | "could";
        /** @enum {string} */
        Units: "metric" | "us";
        /** @enum {string} */
        GPXProfile: "standard" | "plain" | "garmin-500";
        /**
         * @description With `auto` it is Letter for US units and A4 for metric.
         * @enum {string}
         */
        Paper: "auto" | "letter" | "a4" | "tabloid";
        /** @enum {string} */
        Obstacle: "closed" | "unreachable" | "no_way_back" | "no_direction" | "too_far" | "budget";
        Server: {
            version: string;
            /** @description Whether there is a password; `POST /logout` then ends the session. */
            login: boolean;
            /** @description The address that cab links are made with. */
            url: string;
            /** @description Whether a phone can reach that address. */
            reachable: boolean;
            /** @description Phones give a position and work offline only over HTTPS. */
            https: boolean;
            /** @description As #rrggbb. Day n has colour (n - 1) modulo their number. */
            day_colors: string[];
            limits: {
                upload_bytes: number;
                upload_files: number;
                segments_to_grade: number;
                search_s: number;
                solves_at_once: number;
                queued_jobs: number;
            };
        };
        CRS: {
            /** @example EPSG:26913 */
            code: string;
            name: string;
            area: string;
        };
        ProjectSummary: {
            id: string;
            name: string;
            /** @description Its data is made up. */
            demo: boolean;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** Format: date-time */
            deleted_at?: string;
            segments: number;
            length_m: number;
            plans: number;
        };
        Project: {
            id: string;
            name: string;
            demo: boolean;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Each rises by one with every change to its part. */
            revisions: {
                /** @description The `network_version`. */
                network: number;
                marks: number;
                /** @description Covers the preferences too. */
                settings: number;
                /** @description Covers work done and cab links too. */
                plans: number;
            };
            files: components["schemas"]["File"][];
            options: {
                snap_m: number;
                join_crossings: boolean;
                mapping: components["schemas"]["Mapping"];
            };
            edits: components["schemas"]["Edit"][];
            network?: components["schemas"]["NetworkSummary"];
            settings: components["schemas"]["Settings"];
            preferences: components["schemas"]["Preferences"];
            /** @description Those queued, running, or interrupted and not yet dismissed; the oldest first. */
            jobs: components["schemas"]["Job"][];
        };
        /** @description Absent until roads are imported. */
        NetworkSummary: {
            /** @description Equal for equal networks. */
            digest: string;
            segments: number;
            length_m: number;
            bounds: components["schemas"]["Bounds"];
            /** @description How many of each kind. */
            findings: {
                [key: string]: number;
            };
            warnings: components["schemas"]["Sentences"];
            /** @description Absent where there is no elevation model. */
            terrain?: {
                version: string;
                bounds: components["schemas"]["Bounds"];
            };
        };
        /** @description An empty string leaves the matter to the file. */
        FileOptions: {
            /** @description An EPSG code or WKT. */
            crs?: string;
            layer?: string;
            encoding?: string;
            /** @enum {string} */
            height_unit?: "" | "m" | "ft" | "us-ft";
        };
        File: {
            id: string;
            name: string;
            /**
             * @description A part is a sidecar whose main file has not come.
             * @enum {string}
             */
            kind: "roads" | "elevation" | "both" | "part";
            /** @description Its own name and those of its sidecars. */
            parts: string[];
            bytes: number;
            /** Format: date-time */
            uploaded_at: string;
            options: components["schemas"]["FileOptions"];
            /** @description The id of the file that a waiting one will take the place of. */
            replaces?: string;
            /** @description Present while the file is kept but not imported. */
            waiting?: {
                /** @enum {string} */
                for: "crs" | "layer" | "parts" | "roads";
                message: string;
                /** @description The layers to choose from or the parts to add. */
                choices?: string[];
            };
        };
        /**
         * @description The fields for each role: name, number, class, surface, one_way, passes, roughness, bridge.
         *     In the options an absent role is guessed, and an empty list means none.
         */
        Mapping: {
            [key: string]: string[];
        };
        Field: {
            name: string;
            samples: string[];
        };
        FieldValue: {
            value: string;
            segments: number;
            length_m: number;
        };
        NewEdit: {
            /**
             * @description A join has two points (a gap) or one (a crossing), a link two or more, a split one.
             * @enum {string}
             */
            kind: "join" | "link" | "split";
            points: components["schemas"]["Line"];
        };
        Edit: {
            id: string;
            /** @enum {string} */
            kind: "join" | "link" | "split";
            points: components["schemas"]["Line"];
        };
        Job: {
            id: string;
            /** @enum {string} */
            kind: "import" | "plan";
            /** @example Importing roads.shp */
            title: string;
            /**
             * @description Only a job that is done has changed the project. An interrupted one was under way when the server went down.
             * @enum {string}
             */
            state: "queued" | "running" | "done" | "failed" | "stopped" | "interrupted";
            stage: string;
            fraction: number;
            /** Format: date-time */
            created_at: string;
            error?: components["schemas"]["Error"];
            /** @description Files that an import left out. */
            rejected?: components["schemas"]["Error"][];
            /** @description What an import changed in roads that were there before. */
            changes?: string;
            /** @description The id of the edit that an import added. */
            edit?: string;
            /** @description How many better plans a solve has found. */
            improvements?: number;
            best?: components["schemas"]["Figures"];
            /** @description The id of the plan that a solve kept. */
            plan?: string;
        };
        /** @description Each array but `points` has one item for each segment. */
        Network: {
            version: number;
            point_counts: number[];
            /**
             * @description Longitude and latitude of every point of every segment in turn, in millionths of a degree,
             *     each as the difference from the point before. The running sums start at zero and never restart.
             */
            points: number[];
            /** @description Vertex numbers. */
            from: number[];
            to: number[];
            length_m: number[];
            name: string[];
            number: string[];
            class: string[];
            /** @description 1 or 0. */
            paved: number[];
            /** @description 1 forward, -1 backward, 0 both ways. */
            one_way: number[];
            /** @description 0 where the file does not say. */
            passes: number[];
            /** @description The steepest sustained slope going forward; uphill is positive. */
            slope_percent: number[];
            roughness: (number | null)[];
        };
        Times: {
            network_version: number;
            forward_s: number[];
            backward_s: number[];
        };
        Finding: {
            kind: string;
            message: string;
            at: components["schemas"]["Point"];
            to?: components["schemas"]["Point"];
            segments?: components["schemas"]["Segments"];
            length_m?: number;
            /** @description An index in the project's edits. */
            edit?: number;
        };
        SegmentCard: {
            id: number;
            network_version: number;
            name: string;
            number: string;
            class: string;
            surface: string;
            paved: boolean;
            one_way?: components["schemas"]["Direction"];
            passes?: number;
            roughness?: number;
            length_m: number;
            /** @description Empty for a link that was drawn. */
            file: string;
            attributes: {
                [key: string]: string;
            };
            /** @description Evenly spaced from start to end; none where level. */
            heights_m: number[];
            /** @description The share of the segment that has elevation data. */
            coverage: number;
            slope_percent: number;
            pass_s: components["schemas"]["EachWay"];
            travel_s: number;
        };
        Contours: {
            /** @enum {string} */
            unit: "m" | "ft";
            interval: number;
            contours: {
                /** @description In the unit. */
                height: number;
                major: boolean;
                line: components["schemas"]["Line"];
            }[];
        };
        Span: {
            from_m: number;
            to_m: number;
        };
        Stretch: {
            segment: number;
            from_m: number;
            to_m: number;
            date?: string;
        };
        Mark: {
            selected?: boolean;
            priority?: components["schemas"]["Priority"];
            passes?: number;
            one_way?: components["schemas"]["Direction"];
            grade_only?: components["schemas"]["Direction"];
            closed?: boolean;
            pass_s?: components["schemas"]["EachWay"];
            roughness?: number;
            last_graded?: string;
            /** @description The stretches of a selected segment that are graded already. */
            done?: components["schemas"]["Span"][];
            done_on?: string;
            /** @description It was graded after its roughness was read. */
            smoothed?: boolean;
        };
        Marks: {
            network_version: number;
            revision: number;
            /** @description By segment id. */
            marks: {
                [key: string]: components["schemas"]["Mark"];
            };
        };
        MarkChange: {
            segments: components["schemas"]["Segments"];
            set?: components["schemas"]["Mark"];
            /** @description Fields to empty, before those of `set` are set. */
            clear?: ("selected" | "priority" | "passes" | "one_way" | "grade_only" | "closed" | "pass_s" | "roughness" | "last_graded" | "done" | "done_on" | "smoothed")[];
        };
        MarksChanged: {
            /** @description Where this is more than one above the last seen then others have changed marks too. */
            revision: number;
            /** @description What really changed; send it to redo. */
            applied: components["schemas"]["MarkChange"][];
            undo: components["schemas"]["MarkChange"][];
        };
        /** @description The kind says which of the other keys count. */
        Rule: {
            /** @enum {string} */
            kind: "all" | "field" | "roads" | "road" | "way" | "roughness" | "not_graded";
            /** @description False by default for all, roughness and not_graded; true for the rest. */
            include_paved?: boolean;
            field?: string;
            /** @enum {string} */
            op?: "is" | "is_not" | "contains" | "above" | "at_least" | "below" | "at_most";
            values?: string[];
            /** @description For roads: their numbers or names, as typed or pasted. */
            text?: string;
            /** @description For road, one segment of it; for way, its two ends. */
            segments?: number[];
            /** @enum {string} */
            preset?: "paper" | "iri";
            /** @description Roughness by road class. */
            thresholds?: {
                [key: string]: number;
            };
            /** @description The threshold of every other class. */
            default?: number;
            days?: number;
            /** @description YYYY-MM-DD */
            today?: string;
        };
        Selection: {
            /** @description Listed roads or values that were not found. */
            unmatched: string[];
            network_version: number;
            segments: components["schemas"]["Segments"];
            notes: components["schemas"]["Sentences"];
        };
        ReadingsReport: {
            readings: number;
            matched: number;
            /** @description The one that was read. */
            column: string;
            /** @description Those that hold numbers. */
            columns: string[];
            /** @description How many were given a roughness. */
            segments: number;
            /** @description The first 5000. */
            unmatched: {
                row: number;
                reason: string;
                at?: components["schemas"]["Point"];
            }[];
            notes: components["schemas"]["Sentences"];
            marks: components["schemas"]["MarksChanged"];
        };
        TrackMatch: {
            network_version: number;
            stretches: components["schemas"]["Stretch"][];
            /** @description One for each stretch. */
            lines: components["schemas"]["Line"][];
            length_m: number;
            /** @description Road that was driven and not graded. */
            travel_m: number;
            off_road_m: number;
            /** @description When the track says it was driven. */
            date?: string;
            notes: components["schemas"]["Sentences"];
        };
        /** @description How a project is shown and printed. None of it makes a plan out of date. */
        Preferences: {
            /** @enum {string} */
            base_layer: "hillshade" | "osm" | "usgs" | "custom" | "none";
            /** @description An https address with {z}, {x} and {y}. Only browsers fetch it. */
            tile_url: string;
            tile_attribution: string;
            contours: boolean;
            search_s: number;
            gpx: components["schemas"]["GPXProfile"];
            paper: components["schemas"]["Paper"];
        };
        Settings: {
            units: components["schemas"]["Units"];
            graders: components["schemas"]["Grader"][];
            passes: number;
            class_passes?: {
                [key: string]: number;
            };
            /** @description Steeper segments are graded only the `steep_way`; 0 is off. */
            steep_percent?: number;
            /** @enum {string} */
            steep_way?: "downhill" | "uphill";
            turn_around_s: number;
            places?: components["schemas"]["Place"][];
            /** @enum {string} */
            overnight: "depot" | "field" | "parking";
            /** @description Counts the crew's drive against the day; 0 is off. */
            crew_drive_kmh?: number;
            earliest_finish?: boolean;
            overtime_s?: number;
            /** @description 0.5 is time and a half. */
            overtime_premium: number;
            budget_s?: number;
            budget_cost?: number;
            currency: string;
            /** @description YYYY-MM-DD */
            start_date?: string;
            /** @description 0 is Sunday. */
            weekdays: number[];
            /** @description After midnight. */
            day_start_s: number;
        };
        Grader: {
            name: string;
            /** @description A later grader with none shares the first one's. */
            depot: number[] | null;
            stands?: components["schemas"]["Point"];
            day_s: number;
            hourly_cost: number;
            travel_kmh: number;
            speeds: components["schemas"]["Speed"][];
        };
        Speed: {
            slope_percent: number;
            kmh: number;
        };
        Place: {
            /** @enum {string} */
            kind: "turnout" | "no_turn" | "parking";
            at: components["schemas"]["Point"];
            name?: string;
        };
        Totals: {
            total_s: number;
            grade_s: number;
            travel_s: number;
            turn_s: number;
            overtime_s: number;
            graded_m: number;
            travel_m: number;
            cost: number;
        };
        Quality: {
            /** @description The nearest-road-next baseline; 0 where there is none. */
            greedy_s: number;
            lower_bound_s: number;
            gap_percent: number | null;
            optimal: boolean;
            quality: string;
        };
        Figures: components["schemas"]["Totals"] & components["schemas"]["Quality"] & {
            /** @description Grader-days. */
            days: number;
            /** @description Until the last grader is finished. */
            workdays: number;
            graders: number;
            overnight: string;
            currency: string;
            unserved_m: number;
            last_date?: string;
        };
        PlanSummary: {
            id: string;
            name: string;
            /** Format: date-time */
            created_at: string;
            /** @description The network that its segment ids belong to. */
            network_version: number;
            /** @description The plan whose finished work it follows. */
            after?: string;
            figures: components["schemas"]["Figures"];
            /** @description Why the plan is out of date; empty where it is not. */
            outdated: string[];
            /** @description Leg numbers by day number. */
            done: {
                [key: string]: number[];
            };
        };
        Plan: components["schemas"]["Totals"] & components["schemas"]["Quality"] & {
            days: components["schemas"]["Day"][];
            unserved: components["schemas"]["Unserved"][];
            warnings: components["schemas"]["Sentences"];
            /** @description An estimate of the total with the other choice of nights. */
            other_nights_s?: number;
            budget?: components["schemas"]["Budget"];
            settings: components["schemas"]["Settings"];
        };
        Day: components["schemas"]["Totals"] & {
            number: number;
            grader: number;
            workday: number;
            date?: string;
            /** @description After midnight. */
            start_s: number;
            crew_drive_s?: number;
            starts_at: string;
            ends_at: string;
            legs: components["schemas"]["Leg"][];
        };
        Leg: {
            number: number;
            /** @enum {string} */
            action: "grade" | "travel";
            /** @enum {string} */
            turn: "start" | "straight" | "bear_left" | "bear_right" | "left" | "right" | "sharp_left" | "sharp_right" | "turn_around";
            road: string;
            passes?: number;
            /** @description A road graded one way only has a leg for each pass; this is number `pass` of `of_passes`. */
            pass?: number;
            of_passes?: number;
            cue: string;
            line: components["schemas"]["Line"];
            /** @description One for each point of the line. */
            heights_m?: number[];
            /** @description Indexes in the line where the grader turns between passes. */
            reversals?: number[];
            length_m: number;
            driven_m: number;
            /** @description After the day's start. */
            start_s: number;
            seconds: number;
            turn_s: number;
            slope_percent: number;
            warning?: string;
            segments: components["schemas"]["Segments"];
        };
        Unserved: {
            segment: number;
            road: string;
            kind: components["schemas"]["Obstacle"];
            reason: string;
            length_m: number;
            line: components["schemas"]["Line"];
        };
        Budget: {
            short_s?: number;
            short_cost?: number;
            more: {
                total_s: number;
                cost: number;
                graded_m: number;
            }[];
        };
        Link: {
            id: string;
            plan: string;
            day: number;
            url: string;
            /** Format: date-time */
            created_at: string;
        };
    };
    responses: {
        /** @description A failure */
        Error: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The file */
        File: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "*/*": unknown;
            };
        };
        /** @description The project */
        Project: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Project"];
            };
        };
        /** @description The job */
        Job: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Job"];
            };
        };
        /** @description The plan's summary */
        PlanSummary: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["PlanSummary"];
            };
        };
        /** @description What changed */
        MarksChanged: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["MarksChanged"];
            };
        };
        /** @description The segments */
        Selection: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Selection"];
            };
        };
    };
    parameters: {
        project: string;
        job: string;
        plan: string;
        link: string;
        z: number;
        x: number;
        y: number;
        /** @description The project's `network.terrain.version`; lets a browser keep the tile. */
        v: string;
    };
    requestBodies: {
        Name: {
            content: {
                "application/json": {
                    name: string;
                };
            };
        };
        Upload: {
            content: {
                "multipart/form-data": {
                    file: string[];
                };
            };
        };
    };
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getServer: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The server */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Server"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getOpenAPI: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["File"];
            default: components["responses"]["Error"];
        };
    };
    searchCRS: {
        parameters: {
            query: {
                q: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description At most 50 systems */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CRS"][];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    listProjects: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The projects */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProjectSummary"][];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    createProject: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description A name is made up where there is none. */
                    name?: string;
                    /** @description The id of the project to duplicate. */
                    copy_of?: string;
                    demo?: boolean;
                };
            };
        };
        responses: {
            201: components["responses"]["Project"];
            default: components["responses"]["Error"];
        };
    };
    importProject: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Upload"];
        responses: {
            201: components["responses"]["Project"];
            default: components["responses"]["Error"];
        };
    };
    getProject: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Project"];
            default: components["responses"]["Error"];
        };
    };
    deleteProject: {
        parameters: {
            query?: {
                /** @description Erase a project that is already deleted. */
                forever?: boolean;
            };
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Error"];
        };
    };
    renameProject: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Name"];
        responses: {
            200: components["responses"]["Project"];
            default: components["responses"]["Error"];
        };
    };
    restoreProject: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Project"];
            default: components["responses"]["Error"];
        };
    };
    exportProject: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["File"];
            default: components["responses"]["Error"];
        };
    };
    uploadFiles: {
        parameters: {
            query?: {
                /** @description The id of a file that the upload takes the place of. */
                replace?: string;
            };
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Upload"];
        responses: {
            202: components["responses"]["Job"];
            default: components["responses"]["Error"];
        };
    };
    removeFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                file: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: components["responses"]["Job"];
            default: components["responses"]["Error"];
        };
    };
    answerFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                file: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FileOptions"];
            };
        };
        responses: {
            202: components["responses"]["Job"];
            default: components["responses"]["Error"];
        };
    };
    setImportOptions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    snap_m?: number;
                    join_crossings?: boolean;
                    mapping?: components["schemas"]["Mapping"];
                };
            };
        };
        responses: {
            202: components["responses"]["Job"];
            default: components["responses"]["Error"];
        };
    };
    addEdit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewEdit"];
            };
        };
        responses: {
            202: components["responses"]["Job"];
            default: components["responses"]["Error"];
        };
    };
    undoEdit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                edit: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: components["responses"]["Job"];
            default: components["responses"]["Error"];
        };
    };
    getJob: {
        parameters: {
            query?: {
                /** @description Wait up to this many seconds (at most 60) for the job to end. */
                wait?: number;
            };
            header?: never;
            path: {
                project: components["parameters"]["project"];
                job: components["parameters"]["job"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Job"];
            default: components["responses"]["Error"];
        };
    };
    dismissJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                job: components["parameters"]["job"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Forgotten */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Error"];
        };
    };
    stopJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                job: components["parameters"]["job"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: components["responses"]["Job"];
            default: components["responses"]["Error"];
        };
    };
    getJobPlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                job: components["parameters"]["job"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The plan */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getNetwork: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The network */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Network"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getTimes: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The times */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Times"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getFindings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The findings */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        network_version: number;
                        findings: components["schemas"]["Finding"][];
                    };
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getFields: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The fields */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        fields: components["schemas"]["Field"][];
                        mapping: components["schemas"]["Mapping"];
                    };
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getValues: {
        parameters: {
            query: {
                field: string;
            };
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The values */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FieldValue"][];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getReach: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Segment ids by Obstacle; empty until a depot is placed */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        network_version: number;
                        obstacles: {
                            [key: string]: components["schemas"]["Segments"];
                        };
                    };
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getSegment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                segment: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The segment */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SegmentCard"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getHillshade: {
        parameters: {
            query?: {
                /** @description The project's `network.terrain.version`; lets a browser keep the tile. */
                v?: components["parameters"]["v"];
            };
            header?: never;
            path: {
                project: components["parameters"]["project"];
                z: components["parameters"]["z"];
                x: components["parameters"]["x"];
                y: components["parameters"]["y"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["File"];
            default: components["responses"]["Error"];
        };
    };
    getContours: {
        parameters: {
            query?: {
                /** @description The project's `network.terrain.version`; lets a browser keep the tile. */
                v?: components["parameters"]["v"];
                /** @description The project's by default. */
                units?: components["schemas"]["Units"];
            };
            header?: never;
            path: {
                project: components["parameters"]["project"];
                z: components["parameters"]["z"];
                x: components["parameters"]["x"];
                y: components["parameters"]["y"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The contours */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Contours"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    getMarks: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The marks */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Marks"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    changeMarks: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    network_version: number;
                    changes: components["schemas"]["MarkChange"][];
                };
            };
        };
        responses: {
            200: components["responses"]["MarksChanged"];
            default: components["responses"]["Error"];
        };
    };
    selectByRule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Rule"];
            };
        };
        responses: {
            200: components["responses"]["Selection"];
            default: components["responses"]["Error"];
        };
    };
    selectByList: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Upload"];
        responses: {
            200: components["responses"]["Selection"];
            default: components["responses"]["Error"];
        };
    };
    uploadReadings: {
        parameters: {
            query?: {
                crs?: string;
                layer?: string;
                encoding?: string;
                /** @description The column that holds the roughness. Where it is unclear the error has `choices`. */
                column?: string;
            };
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Upload"];
        responses: {
            /** @description What was matched */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReadingsReport"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    matchTrack: {
        parameters: {
            query?: {
                /** @description Slower than this counts as grading; 11 by default. */
                grading_kmh?: number;
            };
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Upload"];
        responses: {
            /** @description The proposal */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackMatch"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    markGraded: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    network_version: number;
                    stretches: components["schemas"]["Stretch"][];
                    /** @description YYYY-MM-DD, for stretches with no date; today by default. */
                    date?: string;
                    /** @description A plan whose legs are marked done where the stretches cover them. */
                    plan?: string;
                };
            };
        };
        responses: {
            200: components["responses"]["MarksChanged"];
            default: components["responses"]["Error"];
        };
    };
    saveSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The project's `revisions.settings` when it was read. */
                    revision: number;
                    settings?: components["schemas"]["Settings"];
                    preferences?: components["schemas"]["Preferences"];
                };
            };
        };
        responses: {
            200: components["responses"]["Project"];
            default: components["responses"]["Error"];
        };
    };
    placeDepot: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    at: components["schemas"]["Point"];
                    /** @description An index in the settings' graders; 0 by default. */
                    grader?: number;
                };
            };
        };
        responses: {
            200: components["responses"]["Project"];
            default: components["responses"]["Error"];
        };
    };
    listPlans: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The plans */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlanSummary"][];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    startPlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name?: string;
                    /** @description The preferences' by default. */
                    search_s?: number;
                    seed?: number;
                    /**
                     * @description The plan whose finished legs say where the graders stand. By default it is the plan
                     *     last worked on, if that is unfinished. An empty string starts from the depots.
                     */
                    after?: string;
                };
            };
        };
        responses: {
            202: components["responses"]["Job"];
            default: components["responses"]["Error"];
        };
    };
    getPlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                plan: components["parameters"]["plan"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The plan */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    deletePlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                plan: components["parameters"]["plan"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Error"];
        };
    };
    renamePlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                plan: components["parameters"]["plan"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Name"];
        responses: {
            200: components["responses"]["PlanSummary"];
            default: components["responses"]["Error"];
        };
    };
    downloadPlan: {
        parameters: {
            query: {
                format: "gpx" | "pdf" | "kml" | "geojson" | "csv" | "days-csv" | "xlsx";
                day?: number;
                gpx?: components["schemas"]["GPXProfile"];
                paper?: components["schemas"]["Paper"];
            };
            header?: never;
            path: {
                project: components["parameters"]["project"];
                plan: components["parameters"]["plan"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["File"];
            default: components["responses"]["Error"];
        };
    };
    markDone: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                plan: components["parameters"]["plan"];
                day: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    done: boolean;
                    /** @description Leg numbers; the whole day by default. */
                    legs?: number[];
                    /** @description YYYY-MM-DD; today by default. */
                    date?: string;
                };
            };
        };
        responses: {
            200: components["responses"]["PlanSummary"];
            default: components["responses"]["Error"];
        };
    };
    listLinks: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The links */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Link"][];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    createLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    plan: string;
                    day: number;
                };
            };
        };
        responses: {
            /** @description The link */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Link"];
                };
            };
            default: components["responses"]["Error"];
        };
    };
    revokeLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                link: components["parameters"]["link"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Revoked */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Error"];
        };
    };
    getLinkQR: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                project: components["parameters"]["project"];
                link: components["parameters"]["link"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["File"];
            default: components["responses"]["Error"];
        };
    };
}
